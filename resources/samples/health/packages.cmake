inlay_ship(samples/health/data ${datasets}/data/gapminder-health-income.csv ${atlas}/countries-50m.json)
