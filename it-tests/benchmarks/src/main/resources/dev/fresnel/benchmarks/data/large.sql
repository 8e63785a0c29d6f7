-- A hundred sensors with two million readings. Some sensors have many more than others, and the
-- order of their names is not that of their keys.
CREATE TABLE sensor (sensor_id INT PRIMARY KEY, name VARCHAR(40) NOT NULL UNIQUE);
CREATE UNLOGGED TABLE reading (
  reading_id INT NOT NULL, sensor_id INT NOT NULL, taken_at TIMESTAMP NOT NULL,
  amount INT NOT NULL);
INSERT INTO sensor SELECT n, 'Sensor ' || (100 + n * 37 % 101) FROM generate_series(1, 100) n;
INSERT INTO reading
  SELECT n, 1 + floor(100 * power(CAST(n % 9973 AS float8) / 9973, 2)),
    TIMESTAMP '2024-01-01' + n * INTERVAL '10 seconds', n % 100003 * 7919 % 100003
  FROM generate_series(1, 2000000) n;
ALTER TABLE reading ADD PRIMARY KEY (reading_id), ADD FOREIGN KEY (sensor_id) REFERENCES sensor;
CREATE INDEX ON reading (sensor_id, taken_at DESC, reading_id);
CREATE INDEX ON reading (sensor_id, reading_id);
