# Fills inlay.1.in with what the program's own help says, so that the two cannot differ.
# cmake -DINLAY=PROGRAM -DVERSION=X -DOUTPUT=FILE.1 -P manual_page.cmake; it writes FILE.1.gz.
cmake_minimum_required(VERSION 3.25)

# The help for ARGN, safe as roff and as a CMake string.
function(read_help out)
    execute_process(COMMAND ${INLAY} ${ARGN} --help OUTPUT_VARIABLE text COMMAND_ERROR_IS_FATAL ANY)
    string(REPLACE "\\" "\\e" text "${text}")
    string(REPLACE "-" "\\-" text "${text}")
    set(${out} "${text}" PARENT_SCOPE)
endfunction()

# Turns a table of options into tagged paragraphs.
function(format_options out text)
    string(REGEX REPLACE "\n    +" " " text "${text}")
    string(REGEX REPLACE "\n  ([^ \n]+( [^ \n]+)*)  +" "\n.TP\n\\\\fB\\1\\\\fR\n" text "${text}")
    string(STRIP "${text}" text)
    set(${out} "${text}" PARENT_SCOPE)
endfunction()

read_help(overview)
string(REGEX MATCHALL "\n  inlay [a-z]+" verbs "${overview}")
list(TRANSFORM verbs REPLACE "\n  inlay " "")
foreach(verb IN LISTS verbs)
    read_help(help ${verb})
    if(NOT help MATCHES "^Usage: ([^\n]*)\n(.*)\nOptions:(.*)(\n  \\\\-o, .*)$")
        message(FATAL_ERROR "The help of \"inlay ${verb}\" has an unexpected form")
    endif()
    set(usage "${CMAKE_MATCH_1}")
    string(STRIP "${CMAKE_MATCH_2}" summary)
    set(common "${CMAKE_MATCH_4}")
    format_options(options "${CMAKE_MATCH_3}")
    string(APPEND VERBS ".SS ${usage}\n${summary}\n${options}\n")
endforeach()
string(REPLACE "\n\n" "\n" VERBS "${VERBS}")
string(STRIP "${VERBS}" VERBS)
format_options(COMMON_OPTIONS "${common}")

configure_file(${CMAKE_CURRENT_LIST_DIR}/inlay.1.in ${OUTPUT} @ONLY)
file(ARCHIVE_CREATE OUTPUT ${OUTPUT}.gz PATHS ${OUTPUT} FORMAT raw COMPRESSION GZip COMPRESSION_LEVEL 9)
