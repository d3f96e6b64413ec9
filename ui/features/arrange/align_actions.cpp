#include "core/compose/cells.h"
#include "core/support/errors.h"
#include "ui/features/arrange/arrange.h"
#include "ui/features/arrange/snapping/alignment.h"
#include "ui/features/arrange/snapping/inks.h"
#include "ui/session/move.h"
#include "ui/session/queries.h"
#include "ui/shell/editor.h"
#include "ui/shell/toggle.h"

namespace inlay::ui {
namespace {

using Arrangement = std::function<std::vector<Vec2>(std::span<const Footprint>)>;

struct Element {
    Box frame;
    std::vector<Item> items;
};

Footprint inkFootprintOf(const Element& element, MediaLibrary& media, const std::stop_token& stop) {
    Footprint print;
    for (const Item& item : element.items) {
        throwIfStopped(stop);
        const Ink ink = inkOf(item, {}, 1, media);
        if (!ink.shape)
            continue;
        print.box = united(print.box, ink.placed().bounds());
        print.pitch = std::max(print.pitch, ink.shape->pitch());
        for (const Vec2 point : ink.shape->outline())
            print.outline.push_back(point + ink.offset);
    }
    return print.outline.empty() ? Footprint{element.frame} : print;
}

/// Where the page has them, which is ahead of the canvas while that glides.
std::vector<Element> elementsOf(const Session& session, const QStringList& ids) {
    QMultiHash<QString, const Item*> items;
    for (const Item& item : session.page().items)
        items.insert(item.id, &item);
    std::vector<Element> elements;
    for (const QString& id : ids) {
        const Node& node = *session.node(id);
        Element& element = elements.emplace_back();
        forEachNode(node, [&](const Node& part) {
            for (const Item* item : items.values(part.id))
                element.items.push_back(*item);
        });
        const bool isLeaf = !node.isGroup() && !element.items.empty();
        element.frame =
            bounds(isLeaf ? element.items.front().pose : cellOf(session, id).value_or(Region{}).pose);
    }
    return elements;
}

void arrangeSelection(Editor& editor, const QString& label, const Arrangement& arrangement) {
    Session& session = editor.session;
    const Move move(session, session.selection());
    const auto measure =
        [elements = elementsOf(session, move.ids()), arrangement, media = session.media(),
         byInk = editor.actions.find("arrange.byInk")->isChecked()](const std::stop_token& stop) {
            std::vector<Footprint> prints;
            prints.reserve(elements.size());
            for (const Element& element : elements)
                prints.push_back(byInk ? inkFootprintOf(element, *media, stop) : Footprint{element.frame});
            return arrangement(prints);
        };
    const auto apply = [&session, move, label,
                        root = session.document().root](const std::vector<Vec2>& shifts) {
        if (session.document().root != root) {
            Q_EMIT session.noticed(
                QObject::tr("The page changed while it was measured, so nothing was moved."));
            return;
        }
        const QStringList ids = move.ids();
        session.edit(label, [&](Document& document) {
            move.apply(document, [&](const QString& id) {
                return Adjustment{.shift = shifts[static_cast<std::size_t>(ids.indexOf(id))]};
            });
            move.finish(document);
        });
    };
    editor.jobs.run(measure, apply, session.noticer());
}

/// One element lines up with the group that it is in.
Box areaAround(const Session& session, const QString& id) {
    const Node* layout = inkLayoutOf(session, id);
    const Node& group = *(layout ? layout : session.parentOf(id));
    const Region cell = cellOf(session, group.id).value_or(Region{});
    return bounds(transformOf(cell).map(Pose{paddedArea(cell.size, group.get(field::padding))}));
}

std::function<bool()> movesAtLeast(const Session& session, int count) {
    return [&session, count] {
        return std::ranges::count_if(session.selection(), [&](const QString& id) {
                   return gripOf(session, *session.node(id)) != Grip::None;
               }) >= count;
    };
}

ActionSpec alignAction(Editor& editor, const QString& name, const QString& text, const QString& shortcut,
                       PageAxis axis, double share) {
    const auto run = [&editor, axis, share] {
        const Box area = areaAround(editor.session, editor.session.selection().front());
        arrangeSelection(editor, QObject::tr("Align"),
                         [area, axis, share](std::span<const Footprint> prints) {
                             Box all;
                             for (const Footprint& print : prints)
                                 all = united(all, print.box);
                             return alignmentShifts(prints, prints.size() > 1 ? all : area, axis, share);
                         });
    };
    return {.id = "arrange." + name,
            .text = text,
            .icon = "arrange-" + name,
            .shortcuts = {shortcut},
            .run = run,
            .enabled = movesAtLeast(editor.session, 1)};
}

ActionSpec distributeAction(Editor& editor, const QString& name, const QString& text, const QString& shortcut,
                            PageAxis axis) {
    const auto run = [&editor, axis] {
        arrangeSelection(editor, QObject::tr("Distribute"), [axis](std::span<const Footprint> prints) {
            return distributionShifts(prints, axis);
        });
    };
    return {.id = "arrange." + name,
            .text = text,
            .icon = "arrange-" + name,
            .shortcuts = {shortcut},
            .run = run,
            .enabled = movesAtLeast(editor.session, 3)};
}

} // namespace

void addAlignActions(Editor& editor) {
    editor.actions.add(
        Menu::Arrange,
        {alignAction(editor, "left", QObject::tr("Align &Left"), "Alt+Shift+L", &Vec2::x, 0),
         alignAction(editor, "centre", QObject::tr("Align &Centres"), "Alt+Shift+C", &Vec2::x, 0.5),
         alignAction(editor, "right", QObject::tr("Align &Right"), "Alt+Shift+R", &Vec2::x, 1),
         alignAction(editor, "top", QObject::tr("Align &Top"), "Alt+Shift+T", &Vec2::y, 0),
         alignAction(editor, "middle", QObject::tr("Align &Middles"), "Alt+Shift+M", &Vec2::y, 0.5),
         alignAction(editor, "bottom", QObject::tr("Align &Bottom"), "Alt+Shift+B", &Vec2::y, 1)});
    editor.actions.add(
        Menu::Arrange,
        {distributeAction(editor, "across", QObject::tr("Distribute &Horizontally"), "Alt+Shift+H", &Vec2::x),
         distributeAction(editor, "down", QObject::tr("Distribute &Vertically"), "Alt+Shift+V", &Vec2::y),
         rememberedToggle({.id = "arrange.byInk",
                           .text = QObject::tr("Measure by &Ink"),
                           .tip = QObject::tr("Align and distribute by ink, and not by boxes"),
                           .icon = "ink",
                           .shortcuts = {"Alt+Shift+K"}},
                          false)});
}

} // namespace inlay::ui
