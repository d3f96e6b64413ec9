# Gathers what ships beside the programs in INLAY_DATA_DIR.

# Keeps a copy of each file in INLAY_DATA_DIR/FOLDER.
function(inlay_ship folder)
    foreach(file IN LISTS ARGN)
        cmake_path(GET file FILENAME name)
        configure_file(${file} ${INLAY_DATA_DIR}/${folder}/${name} COPYONLY)
    endforeach()
endfunction()

add_subdirectory(chart)
add_subdirectory(html)
add_subdirectory(samples)
