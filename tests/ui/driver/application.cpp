#include "tests/ui/driver/application.h"

#include "tests/support/scratch.h"
#include "ui/window/application.h"

#include <QApplication>
#include <QSettings>

namespace inlay::test {
namespace {

const Scratch& home() {
    static const Scratch folder;
    return folder;
}

constexpr std::array userFolders{"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"};

} // namespace

void startApplication() {
    if (QCoreApplication::instance())
        return;
    for (const char* variable : userFolders)
        qputenv(variable, home().path(variable).toUtf8());
    qputenv("XDG_CACHE_HOME", home().path("cache").toUtf8());
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        const QString screens = home().write("screens.json", R"({"windowFrameMargins": false,
            "screens": [{"name": "screen", "x": 0, "y": 0, "width": 3840, "height": 2160, "logicalDpi": 96,
                         "logicalBaseDpi": 96, "dpr": 1}]})");
        qputenv("QT_QPA_PLATFORM", "offscreen:configfile=" + screens.toUtf8());
    }
    static int count = 1;
    static std::array name{"inlay"};
    // It is never destroyed, because Qt's own statics may be gone by then.
    new QApplication(count, const_cast<char**>(name.data()));
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QApplication::setQuitOnLastWindowClosed(false);
    setUpApplication();
}

void forgetUser() {
    QSettings().clear();
    for (const char* variable : userFolders)
        QDir(home().path(variable)).removeRecursively();
}

} // namespace inlay::test
