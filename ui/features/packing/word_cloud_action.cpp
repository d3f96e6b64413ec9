#include "ui/features/packing/word_cloud_action.h"

#include "core/document/fields/leaf.h"
#include "core/import/word_cloud.h"
#include "ui/session/queries.h"
#include "ui/session/selection.h"
#include "ui/shell/editor.h"
#include <QFileDialog>

namespace inlay::ui {
namespace {

/// Of the selected text, or else of a file.
void addWordCloud(Editor& editor) {
    Session& session = editor.session;
    const Node* selected = onlySelected(session);
    const QString text =
        selected && selected->kind() == NodeKind::Text ? selected->get(field::text) : QString();
    constexpr qsizetype fewestWords = 20; // a title is not meant
    const bool ofText = text.simplified().count(' ') >= fewestWords;
    const QString path =
        ofText
            ? QString()
            : QFileDialog::getOpenFileName(&editor.window, QObject::tr("Word Cloud from a Text or a Table"),
                                           editor.files.folder(),
                                           QObject::tr("Texts and tables (*.txt *.md *.csv *.tsv *.xlsx)"));
    if (path.isEmpty() && !ofText)
        return;
    const auto count = [text, path, media = session.media()](const std::stop_token& /*stop*/) {
        WordCounts counts = path.isEmpty() ? countWords(text) : readWordCounts(path, *media);
        Node cloud = wordCloudOf(counts, usualCloudWords);
        return std::pair(std::move(cloud), counts.notes.join("; "));
    };
    const auto add = [&session](const std::pair<Node, QString>& made) {
        const Destination destination = destinationBySelection(session);
        session.add(QObject::tr("Add word cloud"), {{made.first, destination.size}}, destination);
        if (!made.second.isEmpty())
            Q_EMIT session.noticed(QObject::tr("Word cloud: %1.").arg(made.second));
    };
    editor.jobs.run(count, add, session.noticer());
}

} // namespace

void addWordCloudAction(Editor& editor) {
    editor.actions.add(Menu::Insert,
                       {{.id = "insert.wordCloud",
                         .text = QObject::tr("&Word Cloud…"),
                         .tip = QObject::tr("Count the words of the selected text, a text file or a table"),
                         .run = [&editor] { addWordCloud(editor); }}});
}

} // namespace inlay::ui
