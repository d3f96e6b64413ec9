#include "ui/features/house_style/house_style.h"

#include "core/document/fields/common.h"
#include "core/document/kinds.h"
#include "core/document/style/shipped_styles.h"
#include "core/document/style/style_file.h"
#include "core/media/picture_style.h"
#include "core/support/errors.h"
#include "ui/features/house_style/style_sections.h"
#include "ui/session/queries.h"
#include <QFileDialog>

namespace inlay::ui {
namespace {

QString styleFilter() {
    return QObject::tr("Inlay themes (*%1)").arg(houseStyleEnding);
}

void loadStyle(Editor& editor) {
    const QString path = QFileDialog::getOpenFileName(&editor.window, QObject::tr("Load a Theme"),
                                                      editor.files.folder(), styleFilter());
    if (!path.isEmpty())
        editor.jobs.run([path](const std::stop_token& /*stop*/) { return readHouseStyle(path); },
                        std::bind_front(chooseHouseStyle, std::ref(editor.session)),
                        editor.session.noticer());
}

void saveStyle(Editor& editor) {
    QFileDialog dialog(&editor.window, QObject::tr("Save the Theme"), editor.files.folder(), styleFilter());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(houseStyleEnding);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const auto write = [style = houseStyleOf(editor.session.document()),
                        path = dialog.selectedFiles().front()](const std::stop_token& /*stop*/) {
        writeHouseStyle(style, path);
        return QObject::tr("Saved the theme as %1").arg(path);
    };
    editor.jobs.run(write, editor.session.noticer(), editor.session.noticer());
}

void drawStyleFromPicture(Editor& editor) {
    Session& session = editor.session;
    const Item* picture = session.page().findLeaf(session.selection().front());
    if (!picture)
        return;
    const auto draw = [drawing = picture->drawing, base = houseStyleOf(session.document()),
                       name = quotedName(*onlySelected(session))](const std::stop_token& /*stop*/) {
        try {
            return styleFromPicture(*drawing, base);
        } catch (const InputError& error) {
            throw InputError(name, error.message());
        }
    };
    editor.jobs.run(draw, std::bind_front(chooseHouseStyle, std::ref(session)), session.noticer());
}

void applyToEverything(Session& session) {
    session.edit(QObject::tr("Apply theme to everything"), [](Document& document) {
        adoptHouseStyle(document, houseStyleOf(document));
        resetToHouseStyle(document.root);
    });
}

} // namespace

void addHouseStyle(Editor& editor) {
    Session& session = editor.session;
    std::vector<ActionSpec> shipped;
    for (const HouseStyle& style : shippedHouseStyles()) {
        const QString name = style.get(field::name);
        shipped.push_back(
            {.id = "theme." + name.toLower().remove(' '),
             .text = QObject::tr("%1 Theme").arg(name),
             .run = [&session, &style] { chooseHouseStyle(session, style); },
             .checked =
                 [&session, name] {
                     return Properties(session.document().settings.get(field::theme)).get(field::name) ==
                            name;
                 }});
    }
    editor.actions.add(Menu::Theme, std::move(shipped));
    editor.actions.add(
        Menu::Theme,
        {{.id = "theme.fromPicture",
          .text = QObject::tr("Theme from This &Picture"),
          .run = [&editor] { drawStyleFromPicture(editor); },
          .enabled = [&session] { return onlySelected(session) && isPicture(*onlySelected(session)); }},
         {.id = "theme.load", .text = QObject::tr("&Load Theme…"), .run = [&editor] { loadStyle(editor); }},
         {.id = "theme.save", .text = QObject::tr("&Save Theme…"), .run = [&editor] { saveStyle(editor); }},
         {.id = "theme.apply",
          .text = QObject::tr("&Apply to Everything"),
          .tip = QObject::tr("Remove the fonts and colours that elements set for themselves"),
          .run = [&session] { applyToEverything(session); }}});
    editor.sections.add(SectionRank::Theme, {houseStyleSection()});
}

} // namespace inlay::ui
