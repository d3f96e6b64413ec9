inlay_npm_package(datasets vega-datasets 3.2.1 6f72fda460a9863fae5fcb32f85bcd49e1761fdea6dc6cf9f4962472881cc5a3)
inlay_npm_package(atlas world-atlas 2.0.2 032e7765f2ce00edaeafec23ff22bc3b77e42987c257da944cc585b452c05b97)

# Each sample is a folder.
file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*)
list(FILTER files EXCLUDE REGEX "\\.cmake$")
foreach(file IN LISTS files)
    cmake_path(GET file PARENT_PATH sample)
    inlay_ship(samples/${sample} ${file})
endforeach()
inlay_ship(samples samples.json)

# A sample's packages.cmake ships what it takes from packages.
file(GLOB lists CONFIGURE_DEPENDS */packages.cmake)
foreach(list IN LISTS lists)
    include(${list})
endforeach()

# This lists each data set's source and licence.
inlay_ship(licenses/vega-datasets ${datasets}/datapackage.json)
inlay_ship(licenses/world-atlas ${atlas}/LICENSE)
