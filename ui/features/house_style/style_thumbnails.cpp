#include "ui/features/house_style/style_thumbnails.h"

#include "core/document/fields/common.h"
#include "core/document/style/shipped_styles.h"
#include "ui/features/house_style/style_sections.h"
#include "ui/session/session.h"
#include "ui/widgets/buttons.h"
#include <QGridLayout>
#include <QPainter>
#include <QToolButton>

namespace inlay::ui {
namespace {

constexpr QSize styleCardSize{74, 54};

QPixmap styleCard(const HouseStyle& style, double pixelRatio) {
    QPixmap card(styleCardSize * pixelRatio);
    card.setDevicePixelRatio(pixelRatio);
    card.fill(Qt::transparent);
    QPainter painter(&card);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(style.color("paper"));
    painter.drawRoundedRect(QRect(QPoint(), styleCardSize), 4, 4);
    constexpr std::array barHeights{9, 17, 13, 20};
    for (int i = 0; i < std::ssize(barHeights); ++i)
        painter.fillRect(42 + 7 * i, 28 - barHeights.at(i), 5, barHeights.at(i),
                         style.color(QString("data%1").arg(i + 1)));

    const auto write = [&](const QString& family, int size, QFont::Weight weight, const char* color,
                           int baseline, const QString& text) {
        QFont font(family);
        font.setPixelSize(size);
        font.setWeight(weight);
        painter.setFont(font);
        painter.setPen(style.color(color));
        painter.drawText(7, baseline, text);
    };
    write(style.get(field::headingFont), 22, QFont::Bold, "accent", 28, QObject::tr("Aa"));
    write(style.get(field::bodyFont), 10, QFont::Normal, "ink", 45, style.get(field::name));
    return card;
}

} // namespace

Control styleThumbnails(Session& session) {
    constexpr int perRow = 3;
    auto* cards = new QWidget;
    auto* grid = new QGridLayout(cards);
    grid->setContentsMargins({});
    grid->setSpacing(2);
    for (const HouseStyle& style : shippedHouseStyles()) {
        QToolButton* button = makeIconButton({}, style.get(field::name));
        button->setObjectName("thumbnail");
        button->setCheckable(true);
        button->setIcon(styleCard(style, button->devicePixelRatioF()));
        button->setIconSize(styleCardSize);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        QObject::connect(button, &QToolButton::clicked, button, [&session, &style, button] {
            button->setChecked(true);
            chooseHouseStyle(session, style);
        });
        const int place = grid->count();
        grid->addWidget(button, place / perRow, place % perRow);
    }
    return {cards, [&session, cards] {
                const QString name = hasHouseStyle(session.document())
                                         ? houseStyleOf(session.document()).get(field::name)
                                         : QString();
                for (QToolButton* button : cards->findChildren<QToolButton*>())
                    button->setChecked(button->accessibleName() == name);
            }};
}

} // namespace inlay::ui
