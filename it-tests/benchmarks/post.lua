-- wrk posts $BODY. Reading each answer would take time from the server, so a GraphQL error with
-- status 200 is caught by size: on average, answers must be as long as the checked one.
wrk.method = "POST"
wrk.body = os.getenv("BODY")
wrk.headers["Content-Type"] = "application/json"
wrk.headers["Accept"] = "application/json"

function done(summary)
  local errors = summary.errors
  local failed = errors.connect + errors.read + errors.write + errors.status + errors.timeout
  local least = summary.requests * tonumber(os.getenv("ANSWER_BYTES"))
  if failed == 0 and summary.bytes >= least then
    io.write(string.format("result %d %d\n", summary.requests, summary.duration))
  end
end
