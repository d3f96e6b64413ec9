#include "ui/features/devices/devices.h"

#include "core/document/fields/common.h"
#include "ui/features/charts/live_page.h"
#include "ui/features/devices/board.h"
#include "ui/features/devices/offers.h"
#include "ui/features/devices/previews.h"
#include "ui/features/devices/sections.h"
#include "ui/shell/editor.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QMenu>
#include <QSplitter>
#include <QToolButton>

namespace inlay::ui {
namespace {

QToolButton* makeAddButton(Previews& previews) {
    QToolButton* button = makeIconButton("device-add", QObject::tr("Add device"));
    auto* menu = new QMenu(button);
    for (const Device& preset : devicePresets()) {
        const QString text =
            QObject::tr("%1\t%2 × %3").arg(preset.label()).arg(preset.size().w).arg(preset.size().h);
        menu->addAction(text, menu, [&previews, preset] { previews.add(preset); });
    }
    menu->addSeparator();
    menu->addAction(QObject::tr("Custom Size"), menu, [&previews] {
        Device custom;
        custom.set(field::deviceId, "custom");
        custom.set(field::name, QObject::tr("Custom"));
        custom.setSize({600, 900});
        previews.add(custom);
        // The inspector then shows its size.
        previews.session().select({});
    });
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

QLayout* makeHeader(Previews& previews, DeviceBoard* board) {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(14, 6, 8, 6);
    row->setSpacing(2);
    row->addWidget(makeLabel(QObject::tr("Devices"), "title"), 1);
    const auto addToggle = [&](const QString& iconName, const QString& text, void (DeviceBoard::*set)(bool)) {
        QToolButton* button = makeIconButton(iconName, text);
        button->setCheckable(true);
        QObject::connect(button, &QToolButton::toggled, board, set);
        row->addWidget(button);
    };
    addToggle("device-pages", QObject::tr("Pages side by side"), &DeviceBoard::setSideBySide);
    addToggle("device-actual", QObject::tr("Devices at actual size"), &DeviceBoard::setActualSize);
    row->addWidget(makeAddButton(previews));
    return row;
}

/// Takes a good half of what the pane shares with the canvas, and less for a single device.
void claimRoom(QWidget& pane, const Previews& previews) {
    auto& splitter = dynamic_cast<QSplitter&>(*pane.parentWidget());
    QList<int> sizes = splitter.sizes();
    const int place = splitter.indexOf(&pane);
    const int shared = sizes.front() + sizes[place];
    sizes[place] = shared * (previews.devices().size() > 1 ? 56 : 38) / 100;
    sizes.front() = shared - sizes[place];
    splitter.setSizes(sizes);
}

QWidget* makeDevicesPane(Previews& previews) {
    auto* pane = new QWidget;
    pane->setAccessibleName(QObject::tr("Devices"));
    pane->setMinimumWidth(300);
    auto* board = new DeviceBoard(previews);
    auto* column = new QVBoxLayout(pane);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(makeHeader(previews, board));
    column->addWidget(board, 1);
    column->addWidget(new OfferStrip(previews));

    QObject::connect(&previews, &Previews::changed, pane, [pane, &previews] {
        const bool opens = previews.open() && pane->isHidden();
        pane->setVisible(previews.open());
        // Queued, since a document that has just opened has no workspace of its final size yet.
        if (opens)
            QMetaObject::invokeMethod(
                pane, [pane, &previews] { claimRoom(*pane, previews); }, Qt::QueuedConnection);
    });
    return pane;
}

} // namespace

void addDevices(Editor& editor) {
    editor.sections.add(SectionRank::Device, {deviceSection(), viewOnDevicesSection()});
    auto* previews = new Previews(editor.session);
    QWidget* pane = makeDevicesPane(*previews);
    editor.panes.add(PaneSide::Beside, pane);
    pane->hide();
    editor.actions.add(Menu::View, {{.id = "view.devices",
                                     .text = QObject::tr("De&vices"),
                                     .tip = QObject::tr("Show the page on phones and tablets"),
                                     .icon = "device-previews",
                                     .shortcuts = {"Ctrl+Shift+M"},
                                     .bar = Bar::Right,
                                     .run = [previews] { previews->setOpen(!previews->open()); },
                                     .checked = [previews] { return previews->open(); }}});
    QObject::connect(previews, &Previews::changed, &editor.actions, &ActionRegistry::refresh);
    QObject::connect(editor.actions.find(previewActionId), &QAction::toggled, previews, &Previews::setLive);
}

} // namespace inlay::ui
