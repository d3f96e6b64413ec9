# ccache and mold are optional; they keep the edit-build-test loop short.
find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_INODECACHE=1
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()
find_program(MOLD mold)
if(MOLD)
    add_link_options(-fuse-ld=mold)
endif()
add_link_options(LINKER:--as-needed)

add_library(inlay_options INTERFACE)
target_include_directories(inlay_options INTERFACE ${PROJECT_SOURCE_DIR})
# No fused multiply-add: one input gives one result on every processor.
target_compile_options(inlay_options INTERFACE
    -Wall -Wextra -Wpedantic -Wnon-virtual-dtor -Woverloaded-virtual -Wno-missing-field-initializers
    -ffp-contract=off -fno-math-errno)
# CI turns this on. A user's build must not stop because a newer compiler or Qt has more to warn of.
option(INLAY_STRICT "Treat warnings as errors" OFF)
if(INLAY_STRICT)
    target_compile_options(inlay_options INTERFACE -Werror)
endif()
# GLib has members named "signals".
target_compile_definitions(inlay_options INTERFACE QT_NO_KEYWORDS)

set(INLAY_SANITIZE "" CACHE STRING "What to pass to -fsanitize, such as address,undefined")
if(INLAY_SANITIZE)
    # JavaScriptCore brings its own heap and signal handlers, which the sanitizers cannot live with.
    set(sanitized $<NOT:$<STREQUAL:$<TARGET_PROPERTY:NAME>,inlay-chart>>)
    # Instrumented code sets off warnings that are not true of it.
    target_compile_options(inlay_options INTERFACE -Wno-error
        "$<${sanitized}:-fsanitize=${INLAY_SANITIZE};-fno-sanitize-recover=all;-fno-omit-frame-pointer>")
    target_link_options(inlay_options INTERFACE "$<${sanitized}:-fsanitize=${INLAY_SANITIZE}>")
endif()

set(INLAY_STD_HEADERS <algorithm> <cmath> <functional> <memory> <mutex> <optional> <span> <stop_token> <vector>)
set(INLAY_QT_HEADERS ${INLAY_STD_HEADERS}
    <QColor> <QDateTime> <QDir> <QHash> <QImage> <QJsonArray> <QJsonObject> <QMap> <QSet>)

# Adds every source in FOLDER and below to TARGET.
# In a unity build each folder is one unit, so that clang-tidy reads the library headers once for it.
function(inlay_add_sources target folder)
    cmake_parse_arguments(PARSE_ARGV 2 arg "" "EXCLUDE" "")
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    if(arg_EXCLUDE)
        list(FILTER sources EXCLUDE REGEX ${arg_EXCLUDE})
    endif()
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH parent)
        cmake_path(RELATIVE_PATH parent BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
        string(REPLACE "/" "-" group ${parent})
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
    target_sources(${target} PRIVATE ${sources})
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    target_link_libraries(${target} PRIVATE inlay_options)
endfunction()

# Makes TARGET fail to build if it includes headers of libraries that it does not link to. All headers are found from
# the project's root, so linking alone would not stop that.
function(inlay_check_includes target folder)
    cmake_path(ABSOLUTE_PATH folder)
    cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
    set(visible ${folder})
    foreach(library IN LISTS ARGN)
        if(library MATCHES "^inlay_")
            get_target_property(theirs ${library} INLAY_VISIBLE_FOLDERS)
            list(APPEND visible ${theirs})
        endif()
    endforeach()
    list(REMOVE_DUPLICATES visible)
    set_target_properties(${target} PROPERTIES INLAY_VISIBLE_FOLDERS "${visible}")

    list(JOIN visible "," allowed)
    get_target_property(sources ${target} SOURCES)
    set(script ${PROJECT_SOURCE_DIR}/cmake/check_includes.cmake)
    set(stamp ${CMAKE_CURRENT_BINARY_DIR}/${target}.includes)
    add_custom_command(OUTPUT ${stamp} DEPENDS ${sources} ${script} COMMENT "Checking the includes of ${folder}" VERBATIM
        COMMAND ${CMAKE_COMMAND} -D ROOT=${PROJECT_SOURCE_DIR} -D FOLDER=${folder} -D ALLOWED=${allowed}
            -D STAMP=${stamp} -P ${script})
    target_sources(${target} PRIVATE ${stamp})
endfunction()

# A static library inlay_NAME from FOLDER.
function(inlay_library name folder)
    cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "PUBLIC;PRIVATE;PRECOMPILE")
    add_library(inlay_${name} STATIC)
    inlay_add_sources(inlay_${name} ${folder})
    target_link_libraries(inlay_${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
    inlay_check_includes(inlay_${name} ${folder} ${arg_PUBLIC})
    if(arg_PRECOMPILE)
        target_precompile_headers(inlay_${name} PRIVATE ${arg_PRECOMPILE})
    endif()
endfunction()
