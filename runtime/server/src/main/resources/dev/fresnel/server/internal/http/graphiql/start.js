"use strict";

const url = location.origin + location.pathname;

// The headers that are typed into the editor go to a subscription as its connection parameters.
const fetcher = GraphiQL.createFetcher({ url, subscriptionUrl: url.replace(/^http/, "ws") });

ReactDOM.createRoot(document.getElementById("graphiql")).render(
  React.createElement(GraphiQL, { fetcher, inputValueDeprecation: true }),
);
