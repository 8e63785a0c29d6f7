-- Plans made for empty tables would scan them, and slow down as the writes fill them.
INSERT INTO basket (label) SELECT 'Basket ' || n FROM generate_series(1, 2000) n;
INSERT INTO item (basket_id, track_id, quantity)
  SELECT 1 + n / 5, 1 + n % 3000, 1 FROM generate_series(0, 9999) n;
