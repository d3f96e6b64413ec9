# With the "fuzz" preset each NAME_fuzzer.cpp is a libFuzzer program. Other builds only check that they compile.
file(GLOB fuzzers CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_fuzzer.cpp)
if(NOT INLAY_SANITIZE MATCHES "fuzzer")
    add_library(inlay_fuzzers OBJECT)
    inlay_add_sources(inlay_fuzzers ${CMAKE_CURRENT_SOURCE_DIR})
    set_target_properties(inlay_fuzzers PROPERTIES UNITY_BUILD OFF)
    target_link_libraries(inlay_fuzzers PRIVATE inlay_import PkgConfig::Zip)
    return()
endif()

foreach(source IN LISTS fuzzers)
    cmake_path(GET source STEM name)
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE inlay_options inlay_media PkgConfig::Zip)
    target_link_options(${name} PRIVATE -fsanitize=fuzzer)
endforeach()
# Splitting needs none of the solvers that the rest of its library brings along.
inlay_add_sources(split_fuzzer ${PROJECT_SOURCE_DIR}/core/import/split)
