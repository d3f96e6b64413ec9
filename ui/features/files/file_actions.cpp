#include "core/document/fields/page.h"
#include "ui/features/files/files.h"
#include "ui/shell/editor.h"
#include "ui/shell/file_filters.h"
#include "ui/shell/recent_files.h"

#include <QFileDialog>
#include <QMenu>

namespace inlay::ui {
namespace {

void chooseAndOpen(Editor& editor) {
    const QString path = QFileDialog::getOpenFileName(&editor.window, QObject::tr("Open"),
                                                      editor.files.folder(), openableFilter());
    if (!path.isEmpty())
        editor.files.open(path);
}

void toggleLinksOnly(Session& session) {
    session.edit(QObject::tr("Change what is saved"), [](Document& document) {
        Properties& settings = document.settings;
        settings.get(field::linksOnly) ? settings.remove(field::linksOnly)
                                       : settings.set(field::linksOnly, true);
    });
}

QMenu* makeRecentMenu(Editor& editor) {
    auto* menu = new QMenu(&editor.window);
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, &files = editor.files] {
        menu->clear();
        const QStringList paths = recentFiles();
        for (const QString& path : paths) {
            const QFileInfo file(path);
            // What follows a tab stands in the column of the shortcuts.
            const QString text = file.fileName().replace('&', "&&") + '\t' + file.dir().dirName();
            menu->addAction(text, &files, [&files, path] { files.open(path); });
        }
        menu->addSeparator();
        menu->addAction(QObject::tr("Clear the List"), clearRecentFiles)->setEnabled(!paths.isEmpty());
    });
    return menu;
}

} // namespace

void addFileActions(Editor& editor) {
    DocumentFiles& files = editor.files;
    QMenu* recent = makeRecentMenu(editor);
    editor.actions.add(Menu::File, {
                                       {.id = "file.new",
                                        .text = QObject::tr("&New Page"),
                                        .shortcuts = {"Ctrl+N"},
                                        .reach = Reach::Always,
                                        .run = [&files] { files.startBlank(); }},
                                       {.id = "file.open",
                                        .text = QObject::tr("&Open…"),
                                        .shortcuts = {"Ctrl+O"},
                                        .reach = Reach::Always,
                                        .run = [&editor] { chooseAndOpen(editor); }},
                                       {.id = "file.recent",
                                        .text = QObject::tr("Open &Recent"),
                                        .reach = Reach::Always,
                                        .run =
                                            [recent, &window = editor.window] {
                                                recent->popup(window.mapToGlobal(window.rect().center() / 2));
                                            }},
                                       {.id = "file.gallery",
                                        .text = QObject::tr("Sample &Gallery"),
                                        .tip = QObject::tr("Close the document and show the samples"),
                                        .icon = "home",
                                        .shortcuts = {"Ctrl+W"},
                                        .bar = Bar::Left,
                                        .run = [&files] { files.close(); }},
                                   });
    editor.actions.find("file.recent")->setMenu(recent);
    editor.actions.add(
        Menu::File,
        {
            {.id = "file.save",
             .text = QObject::tr("&Save"),
             .shortcuts = {"Ctrl+S"},
             .run = [&files] { files.save(); }},
            {.id = "file.saveAs",
             .text = QObject::tr("Save &As…"),
             .shortcuts = {"Ctrl+Shift+S"},
             .run = [&files] { files.saveAs(); }},
            {.id = "file.linksOnly",
             .text = QObject::tr("Save Lin&ks Only"),
             .tip = QObject::tr("Keep no copies of the linked files in the document. It is then small, but "
                                "needs them to open whole."),
             .run = [&editor] { toggleLinksOnly(editor.session); },
             .checked = [&editor] { return editor.session.document().settings.get(field::linksOnly); }},
        });
}

void addQuitAction(Editor& editor) {
    editor.actions.add(Menu::File, {
                                       {.id = "file.quit",
                                        .text = QObject::tr("&Quit"),
                                        .shortcuts = {"Ctrl+Q"},
                                        .reach = Reach::Always,
                                        .run = [&editor] { editor.window.close(); }},
                                   });
}

} // namespace inlay::ui
