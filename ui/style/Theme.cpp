#include "ui/style/Theme.h"

#include "knowledgebase/model/Files.h"

#include <QApplication>
#include <QFontDatabase>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QSvgRenderer>

#include <array>

namespace medview::ui {
namespace {

struct Swatch
{
    const char *name;
    QRgb light;
    QRgb dark;
};

/// In the order of Colour. TestAccess holds each to the contrast that WCAG asks of it.
constexpr auto swatches = std::to_array<Swatch>({
    {"window", 0xF3F5F7, 0x14191F},
    {"surface", 0xFFFFFF, 0x1D242C},
    {"sunken", 0xEBEEF2, 0x28313B},
    {"border", 0xE0E5EA, 0x2D3742},
    {"outline", 0xC3CCD5, 0x475463},
    {"fieldEdge", 0x808D9A, 0x6B7A8A},
    {"text", 0x1B2530, 0xE6EBF0},
    {"muted", 0x5B6875, 0x9DAAB7},
    {"accent", 0x0B7285, 0x147D92},
    {"accentText", 0x0A6879, 0x6CCFE0},
    {"accentSoft", 0xE0F1F4, 0x1B3A44},
    {"danger", 0xB42318, 0xFF9A90},
    {"dangerSoft", 0xFDECEA, 0x45221F},
    {"warning", 0x7A4B00, 0xF2C46D},
    {"warningSoft", 0xFFF1CF, 0x40331A},
    {"rail", 0x14303A, 0x0E1318},
    {"railText", 0xB9CDD4, 0xA9B8C4},
    {"onAccent", 0xFFFFFF, 0xFFFFFF},
});

constexpr const char *darkProperty = "medviewIsDark";

class TintedIcon final : public QIconEngine
{
public:
    TintedIcon(QString name, Colour role) : m_name(std::move(name)), m_role(role) {}

    QIconEngine *clone() const override { return new TintedIcon(m_name, m_role); }

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QColor tint = colour(mode == QIcon::Disabled ? Colour::Muted : m_role);
        const int side = std::min(rect.width(), rect.height());
        QRectF square(0, 0, side, side);
        square.moveCenter(QRectF(rect).center());
        QSvgRenderer(readResource("icons/" + m_name + ".svg").replace("#000", tint.name().toLatin1()))
            .render(painter, square);
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap result(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        paint(&painter, result.rect(), mode, state);
        return result;
    }

private:
    QString m_name;
    Colour m_role;
};

QPalette themePalette()
{
    QPalette palette(colour(Colour::Surface), colour(Colour::Window));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, colour(Colour::Text));
        palette.setColor(QPalette::Disabled, role, colour(Colour::Muted));
    }
    palette.setColor(QPalette::Base, colour(Colour::Surface));
    palette.setColor(QPalette::AlternateBase, colour(Colour::Window));
    palette.setColor(QPalette::PlaceholderText, colour(Colour::Muted));
    palette.setColor(QPalette::Highlight, colour(Colour::Accent));
    palette.setColor(QPalette::HighlightedText, colour(Colour::OnAccent));
    palette.setColor(QPalette::Link, colour(Colour::AccentText));
    return palette;
}

} // namespace

void applyTheme(bool isDark)
{
    if (!qApp->property(darkProperty).isValid()) {
        QApplication::setStyle("Fusion");
        QFont font = QApplication::font();
        if (QFontDatabase::hasFamily("Inter"))
            font.setFamily("Inter");
        font.setPointSizeF(std::max(10.0, font.pointSizeF()));
        QApplication::setFont(font);
        QApplication::setWindowIcon(QIcon(":/medview/icons/medview.svg"));
    }
    qApp->setProperty(darkProperty, isDark);
    QApplication::setPalette(themePalette());

    QString sheet = QString::fromUtf8(readResource("style/medview.qss"));
    // Backwards, so that `@accentSoft` is replaced before `@accent`.
    for (std::size_t i = swatches.size(); i-- > 0;)
        sheet.replace('@' + QString::fromLatin1(swatches.at(i).name), colour(static_cast<Colour>(i)).name());
    qApp->setStyleSheet(sheet);
}

QColor colour(Colour role)
{
    const Swatch &swatch = swatches.at(static_cast<std::size_t>(role));
    return {qApp->property(darkProperty).toBool() ? swatch.dark : swatch.light};
}

QIcon icon(const QString &name, Colour role)
{
    return QIcon(new TintedIcon(name, role));
}

QFont emphasised(QFont font)
{
    font.setWeight(QFont::DemiBold);
    return font;
}

QFont smaller(QFont font)
{
    font.setPointSizeF(font.pointSizeF() * 0.88);
    return font;
}

QFont codeFont()
{
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setPointSizeF(QApplication::font().pointSizeF() * 0.95);
    return font;
}

} // namespace medview::ui
