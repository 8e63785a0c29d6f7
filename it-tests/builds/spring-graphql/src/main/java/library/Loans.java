package library;

import dev.fresnel.annotation.Mutation;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.ErrorCode;
import jakarta.persistence.EntityManager;
import org.jdbi.v3.core.Handle;
import org.springframework.stereotype.Component;

@Component
class Loans {
  private final EntityManager entities;

  Loans(EntityManager entities) {
    this.entities = entities;
  }

  /** Writes through Fresnel's handle, and through JPA, which waits for the commit to do so. */
  @Mutation
  boolean lend(int bookId, Handle handle) {
    Loan loan = new Loan();
    loan.bookId = bookId;
    entities.persist(loan);
    if (handle.execute("UPDATE book SET title = title || '*' WHERE book_id = ?", bookId) == 0) {
      entities.flush();
      throw new ClientException(ErrorCode.NOT_FOUND, "There is no such book");
    }
    return true;
  }
}
