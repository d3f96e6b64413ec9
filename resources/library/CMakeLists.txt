inlay_npm_package(tabler @tabler/icons 3.35.0 a6d2352902a746c2d78ce6f81dbb2f1688a812da0c95aad7df61f1fd639af162)
inlay_npm_package(emoji_names unicode-emoji-json 0.8.0
    1ff55192e88e1d5c6706b28ae95f0b26370a0e79f05ff86bcbed6b9e5d7ea244)

inlay_ship(library ${tabler}/icons.json ${tabler}/tabler-nodes-outline.json ${tabler}/tabler-nodes-filled.json
    ${emoji_names}/data-by-group.json)

# One archive in place of thousands of small files.
set(illustrations ${INLAY_DATA_DIR}/library/twemoji.zip)
if(${twemoji}/package.json IS_NEWER_THAN ${illustrations})
    file(GLOB drawings RELATIVE ${twemoji} ${twemoji}/*.svg)
    execute_process(COMMAND ${CMAKE_COMMAND} -E tar cf ${illustrations} --format=zip ${drawings}
        WORKING_DIRECTORY ${twemoji} COMMAND_ERROR_IS_FATAL ANY)
endif()

inlay_ship(licenses/tabler-icons ${tabler}/LICENSE)
inlay_ship(licenses/unicode-emoji-json ${emoji_names}/LICENSE)
