if(NOT DEFINED CMAKE_AUTOMOC)
    set(CMAKE_AUTOMOC ON)
endif()

# Each layer links only to those above it, and the build fails if one includes what it does not link to.
inlay_library(ui_theme theme PUBLIC inlay_publish inlay_import Qt6::Widgets PRIVATE Qt6::Svg
    PRECOMPILE ${INLAY_QT_HEADERS} <chrono> <condition_variable> <thread>
        <QAbstractButton> <QAction> <QApplication> <QBoxLayout> <QLabel> <QMainWindow> <QMouseEvent> <QPainter>
        <QPainterPath> <QThreadPool> <QTimer> <QToolButton> <QUndoStack>)

function(inlay_ui_layer name folder)
    inlay_library(${name} ${folder} ${ARGN} PRIVATE Qt6::Svg)
    if(NOT CMAKE_DISABLE_PRECOMPILE_HEADERS)
        target_precompile_headers(inlay_${name} REUSE_FROM inlay_ui_theme)
    endif()
endfunction()

inlay_ui_layer(ui_widgets widgets PUBLIC inlay_ui_theme)
inlay_ui_layer(ui_worker worker PUBLIC inlay_publish inlay_import Qt6::Widgets)
inlay_ui_layer(ui_session session PUBLIC inlay_ui_worker)
inlay_ui_layer(ui_canvas canvas PUBLIC inlay_ui_session inlay_ui_widgets)
inlay_ui_layer(ui_shell shell PUBLIC inlay_ui_canvas)

# A feature knows the shell, and only those other features that are named after it.
set(features)
function(inlay_feature name)
    list(TRANSFORM ARGN PREPEND inlay_feature_)
    inlay_ui_layer(feature_${name} features/${name} PUBLIC inlay_ui_shell ${ARGN})
    set(features ${features} inlay_feature_${name} PARENT_SCOPE)
endfunction()

inlay_feature(text)
inlay_feature(pictures)
inlay_feature(shapes)
inlay_feature(callouts text)
inlay_feature(library)
inlay_feature(house_style)
inlay_feature(clipboard)
inlay_feature(editing clipboard text)
inlay_feature(arrange text)
inlay_feature(layers)
inlay_feature(packing)
inlay_feature(tables library)
inlay_feature(charts)
inlay_feature(devices charts)
inlay_feature(files)
inlay_feature(gallery)

inlay_ui_layer(ui window PUBLIC ${features})

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(inlay_ui_theme look PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${icons} ${PROJECT_SOURCE_DIR}/resources/editor.qss)
