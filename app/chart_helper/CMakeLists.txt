# A program of its own, so that a runaway chart can be killed and Inlay itself never loads JavaScriptCore.
pkg_check_modules(JavaScriptCore REQUIRED IMPORTED_TARGET javascriptcoregtk-4.1)

add_executable(inlay-chart)
inlay_add_sources(inlay-chart ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(inlay-chart PRIVATE PkgConfig::JavaScriptCore Threads::Threads)

# Whatever can ask for a chart needs the helper.
add_dependencies(inlay_media inlay-chart)
