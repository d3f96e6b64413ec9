#include "ui/features/pictures/adjusting.h"

#include "core/document/fields/content.h"
#include "core/document/fields/leaf.h"
#include "core/document/kinds.h"
#include "core/media/adjusted_picture.h"
#include "core/media/picture.h"
#include "ui/features/pictures/crop_tool.h"
#include "ui/session/queries.h"
#include "ui/shell/file_filters.h"
#include "ui/shell/toggle.h"

namespace inlay::ui {
namespace {

const Node* selectedPicture(const Session& session) {
    const Node* node = onlySelected(session);
    return node && isPicture(*node) ? node : nullptr;
}

void adjustSelection(Session& session, const QString& label, const std::function<void(Node&)>& change) {
    session.edit(label, [&](Document& document) {
        for (const QString& id : session.selection())
            adjustPicture(document.root, id, change);
    });
}

void replaceSelected(Editor& editor) {
    Session& session = editor.session;
    const Node& picture = *selectedPicture(session);
    const auto replace = [&session, id = picture.id](const QString& link) {
        session.editNodes(QObject::tr("Replace picture"), {id},
                          [&link](Node& node) { replaceSource(node, link); });
    };
    chooseFile({[link = picture.get(field::source)] { return link; }, replace, [] {}}, pictureFilter(),
               &editor.window);
}

bool isVector(const Node& node) {
    return isPicture(node) && isSvgFile(node.get(field::source));
}

void buildAdjustments(Form& form, const Subject& subject) {
    form.section(Form::tr("Picture"));
    form.addActions(Form::tr("Adjust"),
                    {"picture.crop", "picture.uncrop", "picture.flipAcross", "picture.flipDown"});
    form.add(Form::tr("Tint"), field::tintColor);
    form.explain(Form::tr("Prints the picture in one ink. A colour that is not opaque tints it less."));
    if (!subject.all(isVector))
        return;
    form.add(Form::tr("Icon colour"), field::color);
    form.explain(Form::tr("Of an icon from the library, or whatever a drawing paints in \"currentColor\"."));
    form.showOnlyIf([](const Properties& picture) { return !picture.get(field::themeColors); });
    form.add(Form::tr("Theme colours"), field::themeColors);
    form.explain(Form::tr("Turns the drawing's colours to the nearest of the theme's."));
}

} // namespace

void adjustPicture(Node& root, const QString& id, const std::function<void(Node&)>& change) {
    Node* picture = findNode(root, id);
    if (!picture || !isPicture(*picture))
        return;
    const PictureAdjustments before = adjustmentsOf(*picture);
    change(*picture);
    const PictureAdjustments after = adjustmentsOf(*picture);
    forEachNode(root, [&](Node& node) {
        if (node.get(field::anchor) == id)
            node.set(field::anchorPoint, after.toShown(before.toFile(node.get(field::anchorPoint))));
    });
}

void replaceSource(Properties& leaf, const QString& link) {
    leaf.set(field::source, link);
    leaf.copyFrom({}, std::tuple(field::crop, field::cutOutStrokes, field::chartSpec, field::chartView));
}

void addAdjusting(Editor& editor) {
    Session& session = editor.session;
    const auto hasPicture = [&session] { return selectedPicture(session) != nullptr; };
    const auto flip = [&session](const char* id, const QString& text, const char* icon,
                                 const FlagField& way) {
        const auto toggle = [way](Node& picture) {
            picture.get(way) ? picture.remove(way) : picture.set(way, true);
        };
        const auto isAPicture = [&session](const QString& each) { return isPicture(*session.node(each)); };
        return ActionSpec{
            .id = id,
            .text = text,
            .icon = icon,
            .run = [&session, toggle] { adjustSelection(session, QObject::tr("Flip"), toggle); },
            .enabled = [&session,
                        isAPicture] { return std::ranges::any_of(session.selection(), isAPicture); }};
    };
    editor.canvas.addTool(makeCropTool(editor));
    editor.actions.add(
        Menu::Arrange,
        {modeToggle({.id = "picture.crop",
                     .text = QObject::tr("Crop Pict&ure"),
                     .icon = "crop",
                     .shortcuts = {"Shift+C"},
                     .enabled = hasPicture},
                    editor.canvas, cropMode),
         {.id = "picture.uncrop",
          .text = QObject::tr("Show Whole Picture"),
          .icon = "reset",
          .run =
              [&session] {
                  cropPicture(session, selectedPicture(session)->id, {0, 0, 1, 1});
              },
          .enabled =
              [&session] { return selectedPicture(session) && selectedPicture(session)->has(field::crop); }},
         flip("picture.flipAcross", QObject::tr("Flip Left to Right"), "flip-across", field::flipAcross),
         flip("picture.flipDown", QObject::tr("Flip Top to Bottom"), "flip-down", field::flipDown),
         {.id = "picture.replace",
          .text = QObject::tr("Replace Picture…"),
          .run = [&editor] { replaceSelected(editor); },
          .enabled = hasPicture}});
    editor.sections.add(
        SectionRank::Content,
        {{[](const Subject& subject) { return subject.all(isPicture); }, buildAdjustments,
          [](const Subject& subject) { return QString(subject.all(isVector) ? "vector" : ""); }}});
}

} // namespace inlay::ui
