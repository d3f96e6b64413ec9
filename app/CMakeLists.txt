add_executable(inlay)
inlay_add_sources(inlay ${CMAKE_CURRENT_SOURCE_DIR} EXCLUDE "/chart_helper/")
target_compile_definitions(inlay PRIVATE INLAY_VERSION="${PROJECT_VERSION}")
target_link_libraries(inlay PRIVATE inlay_ui)
target_precompile_headers(inlay PRIVATE ${INLAY_QT_HEADERS})

add_subdirectory(chart_helper)
