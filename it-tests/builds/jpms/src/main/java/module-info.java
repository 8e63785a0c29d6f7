module org.example.tides {
  requires dev.fresnel.annotation;
  requires dev.fresnel.runtime;
  requires dev.fresnel.server;
  requires java.net.http;
  requires java.sql;
  requires org.jdbi.v3.core;
  requires org.jspecify;
}
