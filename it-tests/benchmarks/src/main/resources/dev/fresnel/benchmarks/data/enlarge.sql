-- Nine more copies of every artist, album and track, and a million plays.
INSERT INTO artist
  SELECT artist_id + n * 10000, name FROM generate_series(1, 9) n, artist ORDER BY 1;
INSERT INTO album
  SELECT album_id + n * 10000, title, artist_id + n * 10000
  FROM generate_series(1, 9) n, album ORDER BY 1;
INSERT INTO track
  SELECT track_id + n * 10000, name, album_id + n * 10000, media_type_id, genre_id, composer,
    milliseconds, bytes, unit_price
  FROM generate_series(1, 9) n, track ORDER BY 1;
INSERT INTO play SELECT n, n % 600 FROM generate_series(1, 1000000) n;
