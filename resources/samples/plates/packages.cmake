# The documents themselves say which pictures they use.
file(GLOB documents ${CMAKE_CURRENT_LIST_DIR}/*.inlay)
foreach(document IN LISTS documents)
    file(READ ${document} text)
    string(REGEX MATCHALL "art/[0-9a-f-]+\\.svg" pictures "${text}")
    list(TRANSFORM pictures REPLACE "^art" ${twemoji})
    inlay_ship(samples/plates/art ${pictures})
endforeach()
inlay_ship(samples/plates/data ${datasets}/data/gapminder-health-income.csv)
