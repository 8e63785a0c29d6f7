CREATE TABLE shelf (shelf_id INT PRIMARY KEY, room VARCHAR(40) NOT NULL);
CREATE TABLE book (book_id INT PRIMARY KEY, shelf_id INT NOT NULL, title VARCHAR(80) NOT NULL);
CREATE TABLE loan (book_id INT PRIMARY KEY);
INSERT INTO shelf VALUES (1, 'Hall'), (2, 'Attic');
INSERT INTO book VALUES (1, 1, 'Tides'), (2, 2, 'Reefs'), (3, 2, 'Moors');
