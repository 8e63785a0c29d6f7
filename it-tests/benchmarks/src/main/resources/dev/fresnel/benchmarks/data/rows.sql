-- As many rows as Chinook has, with text of about its lengths. As there, some artists have no
-- album, some tracks have no composer, and some names need escaping or are not ASCII.
CREATE FUNCTION words(seed INT, count INT) RETURNS TEXT LANGUAGE sql AS $$
  SELECT initcap(string_agg(
    CASE (seed * 7 + n) % 61
      WHEN 0 THEN 'canção'
      WHEN 1 THEN '"live"'
      ELSE (ARRAY['amber', 'harbour', 'night', 'of', 'slow', 'river', 'the', 'lantern', 'winter',
        'glass', 'north', 'echo', 'salt', 'morning', 'wire', 'blue', 'road'])[1 + (seed * n + n) % 17]
    END, ' ' ORDER BY n))
  FROM generate_series(1, count) n
$$;

INSERT INTO genre SELECT n, words(n, 1 + n % 2) FROM generate_series(1, 25) n;
INSERT INTO artist SELECT n, words(n, 2 + n % 4) FROM generate_series(1, 275) n;
INSERT INTO album
  SELECT n, words(n, 2 + n % 5), 1 + (n - 1) * 204 / 347 FROM generate_series(1, 347) n;
INSERT INTO track
  SELECT n, words(n, 1 + n % 5), album, 1, 1 + album * album % 25,
    CASE WHEN n % 4 > 0 THEN words(n + 1, 2 + n % 6) END,
    90000 + n * 7919 % 400000, 3000000 + n * 1009, CASE WHEN n % 16 = 0 THEN 1.99 ELSE 0.99 END
  FROM generate_series(1, 3503) n, LATERAL (SELECT 1 + (n - 1) * 347 / 3503 AS album) a;
INSERT INTO invoice (invoice_id, customer_id, invoice_date, total)
  SELECT n, 1 + n % 59, TIMESTAMP '2021-01-01' + n * INTERVAL '4 days', 0.99 * (1 + n % 14)
  FROM generate_series(1, 412) n;
INSERT INTO invoice_line
  SELECT n, 1 + (n - 1) * 412 / 2240, 1 + n * 37 % 3503, 0.99, 1 FROM generate_series(1, 2240) n;
