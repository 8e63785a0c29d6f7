package library;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
class Loan {
  @Id int bookId;
}
