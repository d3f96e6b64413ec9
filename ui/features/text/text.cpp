#include "ui/features/text/text.h"

#include "core/document/fields/leaf.h"
#include "ui/features/text/rich_document.h"
#include "ui/features/text/text_in_place.h"
#include "ui/features/text/text_sections.h"
#include "ui/session/queries.h"

namespace inlay::ui {
namespace {

bool selectsTexts(const Session& session) {
    const auto isText = [&session](const QString& id) { return session.node(id)->kind() == NodeKind::Text; };
    return !session.selection().isEmpty() && std::ranges::all_of(session.selection(), isText);
}

void toggleBold(Session& session) {
    const bool isBold =
        styledFieldsOf(session, *session.node(session.selection().front())).get(field::fontWeight) >=
        boldWeight;
    session.editNodes(QObject::tr("Bold"), session.selection(), [isBold](Node& text) {
        text.set(field::fontWeight, isBold ? QFont::Normal : QFont::Bold);
    });
}

} // namespace

void addTextFeature(Editor& editor) {
    Session& session = editor.session;
    editor.canvas.addTool(makeTypingTool(editor.canvas));
    editor.sections.add(SectionRank::Content, {textSection(), paragraphSection()});
    editor.actions.add(Menu::Edit, {{.id = "text.bold",
                                     .text = QObject::tr("&Bold"),
                                     .shortcuts = {"Ctrl+B"},
                                     .run = [&session] { toggleBold(session); },
                                     .enabled = [&session] { return selectsTexts(session); }}});
}

} // namespace inlay::ui
