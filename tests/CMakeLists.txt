find_package(GTest REQUIRED)
include(GoogleTest)

inlay_library(test_support support PUBLIC inlay_import inlay_publish PRIVATE PkgConfig::Rsvg)

# A test program test_NAME from FOLDER.
function(inlay_tests name folder)
    cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "LIBRARIES;PRECOMPILE")
    add_executable(test_${name})
    inlay_add_sources(test_${name} ${folder} ${arg_UNPARSED_ARGUMENTS})
    target_link_libraries(test_${name} PRIVATE ${arg_LIBRARIES} GTest::gmock)
    # Test code is mostly assertions, which are slow to optimise and gain nothing from it.
    target_compile_options(test_${name} PRIVATE -O0)
    target_precompile_headers(test_${name} PRIVATE <gmock/gmock.h> ${arg_PRECOMPILE})
    gtest_discover_tests(test_${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 300)
endfunction()

inlay_tests(core core LIBRARIES inlay_test_support GTest::gtest_main PRECOMPILE ${INLAY_QT_HEADERS})

inlay_tests(app app LIBRARIES inlay_test_support GTest::gtest_main PRECOMPILE ${INLAY_QT_HEADERS})
add_dependencies(test_app inlay)
file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/fixtures ${PROJECT_BINARY_DIR}/fixtures SYMBOLIC)

find_package(Qt6 REQUIRED COMPONENTS Test)
inlay_library(test_driver ui/driver PUBLIC inlay_ui inlay_test_support PRIVATE Qt6::Test)
target_compile_options(inlay_test_driver PRIVATE -O0)
inlay_tests(ui ui EXCLUDE "/ui/driver/" LIBRARIES inlay_test_driver GTest::gtest_main
    PRECOMPILE ${INLAY_QT_HEADERS} <QAbstractButton> <QAction> <QApplication> <QMainWindow> <QTimer> <QUndoStack>)
add_dependencies(test_ui inlay)

find_package(benchmark REQUIRED)
add_executable(inlay_bench)
inlay_add_sources(inlay_bench bench)
target_link_libraries(inlay_bench PRIVATE inlay_test_driver benchmark::benchmark_main)
