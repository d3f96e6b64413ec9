if(NOT DEFINED CMAKE_AUTOMOC)
    set(CMAKE_AUTOMOC ON)
endif()

inlay_library(ui ${CMAKE_CURRENT_SOURCE_DIR}
    PUBLIC inlay_import inlay_export Qt6::Widgets
    PRIVATE Qt6::Svg
    PRECOMPILE ${INLAY_QT_HEADERS} <chrono> <condition_variable> <thread>
        <QAbstractButton> <QAction> <QApplication> <QBoxLayout> <QLabel> <QMainWindow> <QMouseEvent> <QPainter>
        <QPainterPath> <QThreadPool> <QTimer> <QToolButton> <QUndoStack>)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(inlay_ui look PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${icons} ${PROJECT_SOURCE_DIR}/resources/editor.qss)
