# Gathers what ships beside the programs in INLAY_DATA_DIR.

# Keeps a copy of each file in INLAY_DATA_DIR/FOLDER.
function(inlay_ship folder)
    foreach(file IN LISTS ARGN)
        cmake_path(GET file FILENAME name)
        configure_file(${file} ${INLAY_DATA_DIR}/${folder}/${name} COPYONLY)
    endforeach()
endfunction()

# The library and the samples both draw on it.
inlay_npm_package(twemoji @twemoji/svg 15.0.0 1d2907557a422c7c4e3feca50ef915c39da1db3d76b4a4d7e73fb59bce4403c3)
inlay_ship(licenses/twemoji ${twemoji}/license)

add_subdirectory(chart)
add_subdirectory(html)
add_subdirectory(library)
add_subdirectory(samples)
