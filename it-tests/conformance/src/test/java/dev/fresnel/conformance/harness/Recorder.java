package dev.fresnel.conformance.harness;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;

/** Watches statements at the JDBC level, so that no count depends on what Fresnel reports. */
final class Recorder {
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
    private Executed last;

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
        last = new Executed(sql == null ? "(batch)" : sql, List.copyOf(bindings));
        bindings.clear();
        add(last);
      }
      Object result = method.invoke(statement, arguments);
      return result instanceof ResultSet rows ? watch(rows, last) : result;
    }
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
