#include "ui/window/application.h"

#include "ui/shell/editor.h"
#include "ui/theme/theme.h"
#include "ui/widgets/typing.h"
#include "ui/window/main_window.h"

#include <QApplication>

#include <clocale>

namespace inlay {

void setUpApplication() {
    // Qt has just adopted the user's locale, but C libraries must keep writing numbers with a point.
    std::setlocale(LC_NUMERIC, "C");
    QApplication::setOrganizationName("Inlay");
    QApplication::setApplicationName("Inlay");
    QApplication::setDesktopFileName("org.inlay.Inlay");
    ui::guardShortcuts(*qApp);
    ui::applyTheme(ui::preferredTheme());
}

int runEditor(int argc, char** argv, const QString& file) {
    const QApplication application(argc, argv);
    setUpApplication();
    ui::MainWindow window;
    if (!file.isEmpty())
        window.editor().files.open(file);
    window.show();
    return QApplication::exec();
}

} // namespace inlay
