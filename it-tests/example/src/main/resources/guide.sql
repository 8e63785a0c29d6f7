CREATE TABLE trail (
  trail_id INT PRIMARY KEY,
  name VARCHAR(80) NOT NULL,
  grade VARCHAR(10) NOT NULL,
  metres INT NOT NULL,
  climb INT NOT NULL
);
INSERT INTO trail VALUES
  (1, 'Larch Valley', 'MODERATE', 14200, 540),
  (2, 'Raven Ridge', 'HARD', 18600, 1350),
  (3, 'Mill Pond Loop', 'EASY', 4800, 60),
  (4, 'Old Salt Road', 'MODERATE', 26000, 720);

CREATE TABLE hut (
  hut_id INT PRIMARY KEY,
  trail_id INT NOT NULL REFERENCES trail,
  name VARCHAR(80) NOT NULL,
  fee NUMERIC(6, 2),
  bunks INT NOT NULL
);
INSERT INTO hut VALUES
  (1, 2, 'Ravenscar Hut', 32.00, 24),
  (2, 1, 'Shepherd''s Bothy', 6.50, 6),
  (3, 4, 'Tollhouse Lodge', 41.00, 18);

CREATE TABLE campsite (
  campsite_id INT PRIMARY KEY,
  trail_id INT NOT NULL REFERENCES trail,
  name VARCHAR(80) NOT NULL,
  fee NUMERIC(6, 2),
  water BOOLEAN NOT NULL
);
INSERT INTO campsite VALUES
  (1, 3, 'Heron Flats', NULL, FALSE),
  (2, 4, 'Drovers Green', 9.00, TRUE);

CREATE TABLE report (
  report_id INT PRIMARY KEY,
  trail_id INT NOT NULL REFERENCES trail,
  walked DATE NOT NULL,
  stars INT NOT NULL,
  remark VARCHAR(200)
);
INSERT INTO report VALUES
  (1, 2, '2025-07-19', 5, 'Clear views all day.'),
  (2, 2, '2025-10-04', 4, 'Snow on the north side.'),
  (3, 1, '2025-05-11', 3, NULL),
  (4, 1, '2025-09-28', 5, 'The larches have turned.'),
  (5, 3, '2025-04-06', 3, 'Muddy by the sluice.');
