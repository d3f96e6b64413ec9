cmake_minimum_required(VERSION 3.25)
project(Inlay VERSION 0.1.0 DESCRIPTION "Lays out infographics by their ink" LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# The programs and their data lie in the build folder as they do when installed.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
set(INLAY_DATA_DIR ${PROJECT_BINARY_DIR}/share/inlay)

include(cmake/dependencies.cmake)
include(cmake/targets.cmake)
include(cmake/npm.cmake)

add_subdirectory(core)
add_subdirectory(resources)
add_subdirectory(ui)
add_subdirectory(app)

include(cmake/thumbnails.cmake)
include(cmake/install.cmake)

option(BUILD_TESTING "Build the tests and benchmarks" ON)
if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
    add_subdirectory(tests/fuzz)
endif()
