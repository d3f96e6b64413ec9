# The folders are fixed below the prefix, because the program finds its data and its helper from where it lies.
set(desktop ${PROJECT_SOURCE_DIR}/resources/desktop)
set(app_id org.inlay.Inlay)

install(TARGETS inlay DESTINATION bin)
install(TARGETS inlay-chart DESTINATION libexec/inlay)
install(DIRECTORY ${INLAY_DATA_DIR} DESTINATION share)

install(FILES ${desktop}/${app_id}.desktop DESTINATION share/applications)
install(FILES ${desktop}/${app_id}.xml DESTINATION share/mime/packages)
install(FILES ${desktop}/${app_id}.metainfo.xml DESTINATION share/metainfo)
install(FILES resources/icons/inlay.svg DESTINATION share/icons/hicolor/scalable/apps RENAME ${app_id}.svg)

install(FILES THIRD_PARTY.md DESTINATION share/doc/inlay)
install(FILES THIRD_PARTY.md DESTINATION share/doc/inlay RENAME copyright)
install(FILES README.md DESTINATION share/doc/inlay OPTIONAL)
install(DIRECTORY docs DESTINATION share/doc/inlay FILES_MATCHING PATTERN *.md PATTERN *.png)

set(manual_page ${PROJECT_BINARY_DIR}/inlay.1)
add_custom_command(OUTPUT ${manual_page}.gz
    COMMAND ${CMAKE_COMMAND} -DINLAY=$<TARGET_FILE:inlay> -DVERSION=${PROJECT_VERSION} -DOUTPUT=${manual_page}
        -P ${desktop}/manual_page.cmake
    DEPENDS inlay ${desktop}/inlay.1.in ${desktop}/manual_page.cmake
    VERBATIM)
add_custom_target(inlay_manual_page ALL DEPENDS ${manual_page}.gz)
install(FILES ${manual_page}.gz DESTINATION share/man/man1)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME inlay)
set(CPACK_PACKAGE_CONTACT "The Inlay authors <inlay@example.invalid>" CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "editor that lays out infographics by their ink")
set(CPACK_PACKAGE_DESCRIPTION "Inlay arranges artwork, text, charts and tables by their visible shapes: it
closes up posters, packs cut-outs, draws treemaps and unit charts, and
retargets dashboards to other screens. It exports SVG, PDF, PNG and HTML.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so escapes dpkg-shlibdeps. The samples are set in Noto Serif, and the
# themes in the fonts after it.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "qt6-qpa-plugins, qt6-wayland, qt6-image-formats-plugins, fonts-inter, fonts-liberation, fonts-noto-core, \
fonts-lato, fonts-league-spartan, fonts-manrope, fonts-roboto-slab, fonts-sil-charis, fonts-vollkorn, hyphen-en-us")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
    "fonts-noto-cjk, fonts-noto-color-emoji, hyphen-de, hyphen-es, hyphen-fr, hyphen-it, hyphen-nl, hyphen-pt-pt")
include(CPack)
