package notes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Viewer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.context.TestPropertySource;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Runs where a transactional event listener does: on the connection of an ended transaction. */
@TestPropertySource(properties = "spring.datasource.hikari.maximum-pool-size=2")
class AfterCommitTest extends Running {
  @Autowired TransactionTemplate transaction;
  @Autowired Api api;

  @Test
  void aMutationHasCommittedWhenItReturns() {
    Request create =
        Request.of("mutation { createNote(input: {text: \"late\"}) { text } }")
            .withViewer(Viewer.of("bob"));
    List<String> seenByOthers = new ArrayList<>();

    transaction.executeWithoutResult(
        status ->
            TransactionSynchronizationManager.registerSynchronization(
                new TransactionSynchronization() {
                  @Override
                  public void afterCompletion(int outcome) {
                    api.execute(create);
                    seenByOthers.addAll(
                        CompletableFuture.supplyAsync(() -> column("SELECT text FROM note"))
                            .join());
                  }
                }));

    assertThat(seenByOthers).containsExactly("late");
  }
}
