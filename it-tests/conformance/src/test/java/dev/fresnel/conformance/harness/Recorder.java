package dev.fresnel.conformance.harness;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import javax.sql.DataSource;

/**
 * Watches statements at the JDBC level, so that no count depends on what Fresnel reports.
 * Statements that are sent together are recorded one by one. {@code .ci/compatible} gives this
 * class to the tests of earlier releases too.
 */
final class Recorder {
  private static final String SEPARATOR = "\n;\n";
  private static final Pattern NO_PARAMETER = Pattern.compile("'[^']*'|\"[^\"]*\"|\\?\\?");

  /** These are not counted when they go through the methods of {@code Connection} either. */
  private static final Pattern TRANSACTION_CONTROL =
      Pattern.compile("COMMIT|(RELEASE |ROLLBACK TO )?SAVEPOINT \\w+");

  private final List<Executed> executed = new ArrayList<>();

  /** The statements since the last call. */
  synchronized List<Executed> drain() {
    List<Executed> copy = List.copyOf(executed);
    executed.clear();
    return copy;
  }

  private synchronized void add(Executed statement) {
    executed.add(statement);
  }

  DataSource watch(DataSource source) {
    return around(
        DataSource.class,
        (method, arguments) -> {
          Object result = method.invoke(source, arguments);
          return result instanceof Connection connection ? watch(connection) : result;
        });
  }

  private Connection watch(Connection connection) {
    return around(
        Connection.class,
        (method, arguments) -> {
          Object result = method.invoke(connection, arguments);
          if (result instanceof Statement) {
            String sql = result instanceof PreparedStatement ? (String) arguments[0] : null;
            return around(method.getReturnType(), new WatchedStatement(result, sql));
          }
          return result;
        });
  }

  private final class WatchedStatement implements Call {
    private final Object statement;
    private final String prepared;
    private final List<Executed.Binding> bindings = new ArrayList<>();
    private final Deque<Executed> results = new ArrayDeque<>();

    WatchedStatement(Object statement, String prepared) {
      this.statement = statement;
      this.prepared = prepared;
    }

    @Override
    public Object run(Method method, Object[] arguments) throws ReflectiveOperationException {
      String name = method.getName();
      if (name.startsWith("set") && method.getDeclaringClass() == PreparedStatement.class) {
        bindings.add(new Executed.Binding(method, arguments));
      } else if (name.startsWith("execute")) {
        String sql = arguments != null && arguments[0] instanceof String text ? text : prepared;
        record(sql == null ? "(batch)" : sql);
      } else if (name.equals("getMoreResults")) {
        results.poll();
      }
      Object result = method.invoke(statement, arguments);
      return result instanceof ResultSet rows ? watch(rows, results.peek()) : result;
    }

    private void record(String sql) {
      results.clear();
      String[] parts = sql.split(SEPARATOR, -1);
      int before = 0;
      for (String part : parts) {
        int count = parts.length == 1 ? bindings.size() : parameters(part);
        Executed each = new Executed(part, bindingsAfter(before, count));
        before += count;
        results.add(each);
        if (parts.length == 1 || !TRANSACTION_CONTROL.matcher(part).matches()) {
          add(each);
        }
      }
      bindings.clear();
    }

    /** The bindings of one statement, numbered as if it had been sent alone. */
    private List<Executed.Binding> bindingsAfter(int before, int count) {
      List<Executed.Binding> own = new ArrayList<>();
      for (Executed.Binding binding : bindings.subList(before, before + count)) {
        Object[] arguments = binding.arguments().toArray();
        arguments[0] = (Integer) arguments[0] - before;
        own.add(new Executed.Binding(binding.setter(), arguments));
      }
      return own;
    }
  }

  private static int parameters(String sql) {
    return (int) NO_PARAMETER.matcher(sql).replaceAll("").chars().filter(c -> c == '?').count();
  }

  private static ResultSet watch(ResultSet rows, Executed statement) {
    return around(
        ResultSet.class,
        (method, arguments) -> {
          Object result = method.invoke(rows, arguments);
          if (method.getName().equals("next") && (boolean) result) {
            statement.countRow();
          }
          return result;
        });
  }

  private interface Call {
    Object run(Method method, Object[] arguments) throws ReflectiveOperationException;
  }

  private static <T> T around(Class<T> type, Call call) {
    return type.cast(
        Proxy.newProxyInstance(
            Recorder.class.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              if (method.getName().equals("equals")) {
                return proxy == arguments[0];
              }
              try {
                return call.run(method, arguments);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            }));
  }
}
