#include "ui/features/pictures/splitting.h"

#include "core/document/fields/leaf.h"
#include "core/import/split/split.h"
#include "core/media/picture.h"
#include "ui/session/queries.h"
#include "ui/shell/banner.h"
#include "ui/shell/editor.h"
#include "ui/widgets/buttons.h"

namespace inlay::ui {
namespace {

/// The selected picture, or the page's only one. Null if there is none.
const Node* pictureToSplit(const Session& session) {
    const std::vector<Node>& top = session.document().root.children;
    const Node* node =
        session.selection().isEmpty() && top.size() == 1 ? &top.front() : onlySelected(session);
    return node != nullptr && isPicture(*node) ? node : nullptr;
}

void splitSelected(Editor& editor, SplitBy by) {
    Session& session = editor.session;
    const Node* picture = pictureToSplit(session);
    if (picture == nullptr)
        return;
    const QString link = picture->get(field::source);
    const auto work = [link, by, document = session.document(),
                       media = session.media()](const std::stop_token& stop) {
        Sources sources(media->files, document);
        return splitPicture(link, sources, {.by = by, .stop = stop});
    };
    const auto apply = [&editor, &session, link, id = picture->id](const SplitPicture& split) {
        // The user may have gone on working meanwhile.
        const Node* node = session.node(id);
        if (node == nullptr || node->get(field::source) != link)
            return;
        const Region* region = session.region(id);
        const Size cell = region != nullptr ? region->size : session.document().pageSize();
        QStringList ids;
        session.edit(QObject::tr("Split picture"),
                     [&](Document& document) { ids = replaceByPieces(document, id, cell, split); });
        session.select(ids);
        Q_EMIT session.noticed(QObject::tr("Split into %1 elements.").arg(ids.size()));
        if (!split.warnings.isEmpty())
            editor.files.report(QObject::tr("The picture was split, but:"),
                                split.warnings.mid(0, 5).join('\n'));
    };
    Q_EMIT session.noticed(QObject::tr("Splitting…"));
    editor.jobs.run(work, apply, [&editor](const QString& cause) {
        editor.files.report(QObject::tr("The picture was not split."), cause);
    });
}

void offerOnOpening(Editor& editor) {
    auto* banner = new Banner(editor.window, QObject::tr("Split"));
    banner->addButton(QObject::tr("Split into Elements"),
                      [&editor] { splitSelected(editor, SplitBy::Layers); });
    banner->addButton(QObject::tr("Keep Whole"));
    QObject::connect(&editor.session, &Session::documentChanged, banner, &QWidget::hide);
    QObject::connect(&editor.files, &DocumentFiles::changed, banner, [&editor, banner] {
        if (isPictureFile(editor.files.name()) && pictureToSplit(editor.session) != nullptr) {
            banner->say(
                QObject::tr("“%1” is one picture. Split it to move, close up or pack its layers or shapes.")
                    .arg(editor.files.name()));
        }
    });
}

Control buttonFor(QAction* action, const QString& text) {
    QPushButton* button = makeActionButton(action, text);
    button->setAccessibleName(action->iconText());
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    return {button, [button, action] { button->setEnabled(action->isEnabled()); }};
}

} // namespace

void addSplitting(Editor& editor) {
    const Session& session = editor.session;
    editor.actions.add(Menu::Arrange,
                       {
                           {.id = "arrange.splitLayers",
                            .text = QObject::tr("Split into La&yers"),
                            .tip = QObject::tr("Make an element of each layer or top-level group of an SVG"),
                            .run = [&editor] { splitSelected(editor, SplitBy::Layers); },
                            .enabled =
                                [&session] {
                                    return pictureToSplit(session) != nullptr &&
                                           isSvgFile(pictureToSplit(session)->get(field::source));
                                }},
                           {.id = "arrange.splitShapes",
                            .text = QObject::tr("Split into Sha&pes"),
                            .tip = QObject::tr("Make an element of each separate shape in a picture"),
                            .run = [&editor] { splitSelected(editor, SplitBy::Shapes); },
                            .enabled = [&session] { return pictureToSplit(session) != nullptr; }},
                       });
    offerOnOpening(editor);
}

Section splitSection() {
    return {[](const Subject& subject) { return pictureToSplit(subject.session) != nullptr; },
            [](Form& form, const Subject& /*subject*/) {
                const ActionRegistry& actions = form.editor().actions;
                form.section(Form::tr("Picture"));
                form.add(Form::tr("Split into"),
                         pairControl(buttonFor(actions.find("arrange.splitLayers"), Form::tr("Layers")),
                                     buttonFor(actions.find("arrange.splitShapes"), Form::tr("Shapes"))));
            }};
}

} // namespace inlay::ui
