#include "ui/features/clipboard/clipboard_actions.h"

#include "core/document/fields/common.h"
#include "core/document/schema.h"
#include "core/document/stacking.h"
#include "core/export/export.h"
#include "ui/features/clipboard/foreign_clip.h"
#include "ui/session/queries.h"
#include "ui/shell/editor.h"

#include "core/document/floating.h"
#include <QClipboard>
#include <QGuiApplication>
#include <QPointer>
#include <QUrl>

namespace inlay::ui {
namespace {

/// How far a copy lies from what it would otherwise hide.
constexpr Vec2 copyShift{16, 16};

void collectClip(const Session& session, const QStringList& ids, const Node& group, Clip& clip) {
    const Region page{{}, {Box::of(session.page().size)}, session.page().size};
    for (const Node& child : group.children) {
        if (!ids.contains(child.id)) {
            collectClip(session, ids, child, clip);
            continue;
        }
        const auto cell = cellOf(session, child.id);
        const Node node =
            framedCopy(child, cell ? SeenPoses{{child.id, seenPoseWithin(*cell, page)}} : SeenPoses());
        clip.newcomers.push_back({node, node.find(field::frame).value_or(Box{0, 0, 1, 1}).size()});
    }
}

Clip clipOf(const Session& session, const QStringList& ids) {
    Clip clip;
    collectClip(session, ids, session.document().root, clip);
    const FileCopies copies = session.snapshot().copies;
    for (Newcomer& newcomer : clip.newcomers) {
        changeLinks(newcomer.node, [&](const QString& link) {
            if (copies.contains(link))
                clip.copies.insert(link, copies[link]);
            return link;
        });
    }
    return clip;
}

QSet<QString> idsWithin(const Session& session, const QStringList& outermost) {
    QSet<QString> ids;
    for (const QString& id : outermost)
        ids.unite(idsIn(*session.node(id)));
    return ids;
}

/// Their items alone, on a clear page that just holds them.
Scene sceneOf(const Session& session, const QStringList& chosen) {
    const QSet<QString> ids = idsWithin(session, chosen);
    Contents contents;
    Box all;
    for (const Item& item : session.page().items) {
        if (ids.contains(item.id)) {
            contents.items.push_back(item);
            all = united(all, extentOf(item));
        }
    }
    Page page;
    page.size = all.size();
    page.background = Qt::transparent;
    page.append(std::move(contents), Transform::translation(-all.origin()));
    return {{page}};
}

/// Other programs get them as SVG and PNG, once those are drawn.
void copyNodes(Editor& editor, const QStringList& ids) {
    const Clip clip = clipOf(editor.session, ids);
    const Scene scene = sceneOf(editor.session, ids);
    const QPointer<ClipData> first = new ClipData(clip);
    QGuiApplication::clipboard()->setMimeData(first);
    if (scene.pages.front().size.empty())
        return;
    const auto draw = [scene](const std::stop_token& /*stop*/) {
        constexpr double longestSide = 2048;
        const Size size = scene.pages.front().size;
        const ExportOptions bitmap{.scale = std::min(2.0, longestSide / std::max(size.w, size.h))};
        return std::pair(exportScene(scene, "copy.svg").front().bytes,
                         exportScene(scene, "copy.png", bitmap).front().bytes);
    };
    const auto offer = [clip, first](const std::pair<QByteArray, QByteArray>& pictures) {
        if (!first || QGuiApplication::clipboard()->mimeData() != first)
            return;
        auto* data = new ClipData(clip);
        data->setData("image/svg+xml", pictures.first);
        data->setData("image/png", pictures.second);
        QGuiApplication::clipboard()->setMimeData(data);
    };
    editor.jobs.run(draw, offer, editor.session.noticer());
}

QStringList selectionWithCompanions(const Session& session) {
    return withCompanions(session.document().root, session.selection());
}

void deleteNodes(Session& session, const QStringList& ids, const QString& label) {
    session.edit(label, [&ids](Document& document) { removeNodes(document.root, ids); });
}

/// All that goes from the page is on the clipboard, so that pasting brings it back.
void cutSelection(Editor& editor) {
    QStringList ids = selectionWithCompanions(editor.session);
    ids += dependentsOf(editor.session.document().root, idsWithin(editor.session, ids));
    ids.removeDuplicates();
    copyNodes(editor, ids);
    deleteNodes(editor.session, ids, QObject::tr("Cut"));
}

void duplicateSelection(Session& session) {
    QStringList copies;
    session.edit(QObject::tr("Duplicate"), [&](Document& document) {
        copies = duplicateNodes(document.root, withCompanions(document.root, session.selection()), copyShift);
        tightenGroupsAround(document.root, copies);
    });
    session.select(copies);
}

/// Puts nodes where they were on their page, or beside whatever lies exactly there.
void pasteInPlace(Node& group, const Region& region, std::vector<Node> nodes) {
    for (Node& node : nodes) {
        const Pose pose{node.get(field::frame), node.get(field::rotation)};
        takeSeenPose(node,
                     seenPoseWithin({node.id, pose, pose.box.size() * (1 / node.get(field::zoom))}, region));
    }
    const auto hidesFirst = [&nodes](const Node& other) {
        return length(other.get(field::frame).centre() - nodes.front().get(field::frame).centre()) < 1;
    };
    while (std::ranges::any_of(group.children, hidesFirst)) {
        for (Node& node : nodes)
            node.set(field::frame, node.get(field::frame).translated(copyShift));
    }
    std::ranges::move(nodes, std::back_inserter(group.children));
}

void insertClip(Session& session, Clip clip, const Destination& destination) {
    std::vector<Node> nodes;
    for (Newcomer& newcomer : clip.newcomers)
        nodes.push_back(std::move(newcomer.node));
    QSet<QString> taken = idsIn(session.document().root);
    renameCopies(nodes, taken);
    QStringList ids;
    for (const Node& node : nodes)
        ids.append(node.id);

    // What floats needs no place.
    std::vector<Node> floating;
    std::vector<Node> placed;
    std::vector<Newcomer> newcomers;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        if (fillsAShape(nodes[i]) || (!nodes[i].has(field::frame) && floats(nodes[i], {}))) {
            floating.push_back(nodes[i]);
            continue;
        }
        placed.push_back(nodes[i]);
        newcomers.push_back(clip.newcomers[i]);
        newcomers.back().node = nodes[i];
        newcomers.back().node.remove(field::frame);
    }

    const Region* region = session.region(destination.id);
    session.edit(QObject::tr("Paste"), [&](Document& document) {
        document.copies.insert(clip.copies);
        Node* group = findNode(document.root, destination.id);
        if (group && region && !destination.part && isHandArranged(*group) && !placed.empty() &&
            placed.front().has(field::frame)) {
            pasteInPlace(*group, *region, placed);
            tightenGroupsAround(document.root, ids);
        } else if (!placed.empty()) {
            ids = addNewcomers(document, newcomers, destination);
        }
        for (const Node& node : floating)
            appendNode(document.root, document.root.id, node);
    });
    session.select(ids);
}

} // namespace

QStringList localPathsIn(const QMimeData& data) {
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile())
            paths.append(url.toLocalFile());
    }
    return paths;
}

void insertData(Editor& editor, const QMimeData& data, const Destination& destination) {
    Session& session = editor.session;
    if (const auto* own = dynamic_cast<const ClipData*>(&data)) {
        insertClip(session, own->clip(), destination);
    } else if (const QStringList paths = localPathsIn(data); !paths.isEmpty()) {
        editor.files.import(paths, destination);
    } else {
        editor.jobs.run(
            [offer = offerOf(data), media = session.media()](const std::stop_token& /*stop*/) {
                return readOffer(offer, *media);
            },
            [&session, destination](Clip clip) { insertClip(session, std::move(clip), destination); },
            [&session](const QString& cause) {
                Q_EMIT session.noticed(QObject::tr("Nothing was added. %1").arg(cause));
            });
    }
}

void addClipboardActions(Editor& editor) {
    Session& session = editor.session;
    const auto hasSelection = [&session] { return !session.selection().isEmpty(); };
    const auto paste = [&editor] {
        if (const QMimeData* data = QGuiApplication::clipboard()->mimeData())
            insertData(editor, *data, destinationBySelection(editor.session));
    };
    editor.actions.add(
        Menu::Edit,
        {{.id = "edit.cut",
          .text = QObject::tr("Cu&t"),
          .shortcuts = {"Ctrl+X"},
          .run = [&editor] { cutSelection(editor); },
          .enabled = hasSelection},
         {.id = "edit.copy",
          .text = QObject::tr("&Copy"),
          .shortcuts = {"Ctrl+C"},
          .run = [&editor] { copyNodes(editor, selectionWithCompanions(editor.session)); },
          .enabled = hasSelection},
         {.id = "edit.paste", .text = QObject::tr("&Paste"), .shortcuts = {"Ctrl+V"}, .run = paste},
         {.id = "edit.duplicate",
          .text = QObject::tr("Dupl&icate"),
          .shortcuts = {"Ctrl+D"},
          .run = [&session] { duplicateSelection(session); },
          .enabled = hasSelection},
         {.id = "edit.delete",
          .text = QObject::tr("&Delete"),
          .shortcuts = {"Del", "Backspace"},
          .run = [&session] { deleteNodes(session, session.selection(), QObject::tr("Delete")); },
          .enabled = hasSelection}});
}

} // namespace inlay::ui
