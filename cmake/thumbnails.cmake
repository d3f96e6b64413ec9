# Draws each sample to NAME.inlay.png beside it, so that the gallery has its pictures at the first start.
file(GLOB documents CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/resources resources/samples/*/*.inlay)
foreach(document IN LISTS documents)
    cmake_path(GET document PARENT_PATH folder)
    file(GLOB inputs resources/${folder}/*)
    set(thumbnail ${INLAY_DATA_DIR}/${document}.png)
    # Naming the program by its file keeps it from being an input: a rebuilt program draws the same.
    add_custom_command(OUTPUT ${thumbnail}
        COMMAND $<TARGET_FILE:inlay> export ${INLAY_DATA_DIR}/${document} --scale 0.6 -o ${thumbnail}
            || ${CMAKE_COMMAND} -E echo "The gallery will draw this sample itself"
        DEPENDS ${inputs}
        COMMENT "Drawing ${document}"
        VERBATIM)
    list(APPEND thumbnails ${thumbnail})
endforeach()
add_custom_target(inlay_thumbnails ALL DEPENDS ${thumbnails})
add_dependencies(inlay_thumbnails inlay)
