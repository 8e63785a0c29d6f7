package notes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.TenantSetup;
import dev.fresnel.spring.RequestCustomizer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.context.annotation.Bean;

/** A schema for each tenant, on a pool of one connection. A user's name is their tenant's. */
class TenantTest extends Running {
  @TestConfiguration
  static class Tenants {
    @Bean
    RequestCustomizer tenantOfUser() {
      return (request, http) ->
          request.viewer().signedIn() ? request.withTenant(request.viewer().id()) : request;
    }

    @Bean
    static BeanPostProcessor schemaOfTenant() {
      return new BeanPostProcessor() {
        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
          return bean instanceof Api.Builder builder
              ? builder.tenantSetup(TenantSetup.schema(tenant -> tenant))
              : bean;
        }
      };
    }
  }

  @BeforeEach
  void createSchemas() {
    for (String tenant : new String[] {"ann", "bob"}) {
      jdbc.sql(
              """
              DROP SCHEMA IF EXISTS "@" CASCADE;
              CREATE SCHEMA "@";
              CREATE TABLE "@".audit (entry VARCHAR(80) NOT NULL);
              CREATE TABLE "@".note (note_id INT PRIMARY KEY, author VARCHAR(40), text VARCHAR(80));
              INSERT INTO "@".note VALUES (1, 'ann', 'kept by @'), (2, 'bob', 'kept by @');
              """
                  .replace("@", tenant))
          .update();
    }
  }

  @Test
  void aQueryReadsTheTenantsSchema() throws Exception {
    assertThat(ask("ann", "{ notes { text } }")).contains("kept by ann");
    assertThat(ask("bob", "{ notes { text } }")).contains("kept by bob");
    assertThat(send(query("{ notes { text } }")).body()).contains("FORBIDDEN");
    assertThat(column("SELECT CURRENT_SCHEMA")).containsExactly("PUBLIC");
  }

  @Test
  void springsOwnStatementsInAMutationUseTheTenantsSchemaToo() throws Exception {
    ask("bob", "mutation { audit(entry: \"kept\", fail: false) }");
    ask("ann", "mutation { audit(entry: \"lost\", fail: true) }");

    assertThat(column("SELECT entry FROM \"bob\".audit"))
        .containsExactlyInAnyOrder("kept by Spring", "kept by JDBI");
    assertThat(column("SELECT entry FROM \"ann\".audit")).isEmpty();
    assertThat(column("SELECT entry FROM audit")).isEmpty();
    assertThat(column("SELECT CURRENT_SCHEMA")).containsExactly("PUBLIC");
  }
}
