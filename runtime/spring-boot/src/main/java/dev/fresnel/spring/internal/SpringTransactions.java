package dev.fresnel.spring.internal;

import dev.fresnel.runtime.HostTransactions;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Runs mutations under the application's transaction manager. */
public final class SpringTransactions implements HostTransactions {
  private final TransactionTemplate template;

  public SpringTransactions(PlatformTransactionManager manager) {
    this.template = new TransactionTemplate(manager);
  }

  @Override
  public boolean active() {
    return TransactionSynchronizationManager.isActualTransactionActive();
  }

  @Override
  public void inNew(Runnable work) {
    template.executeWithoutResult(status -> work.run());
  }

  @Override
  public void afterCommit(Runnable action) {
    // A transaction that has ended still counts as active while its callbacks run, but takes no
    // more.
    if (!TransactionSynchronizationManager.isSynchronizationActive()) {
      action.run();
      return;
    }
    TransactionSynchronizationManager.registerSynchronization(
        new TransactionSynchronization() {
          @Override
          public void afterCompletion(int status) {
            if (status == STATUS_COMMITTED) {
              action.run();
            }
          }
        });
  }
}
