#include "app/briefing/pdf_pages.h"

#include <QAbstractTextDocumentLayout>
#include <QApplication>
#include <QBuffer>
#include <QEventLoop>
#include <QGuiApplication>
#include <QHashFunctions>
#include <QImage>
#include <QPageLayout>
#include <QPageSize>
#include <QPainter>
#include <QPdfWriter>
#include <QTextBlock>
#include <QTextDocument>
#include <QTextFrame>
#include <QUuid>

namespace polynya {
namespace {

constexpr int dotsPerInch = 96;
constexpr QSize bodySize(680, 990);
constexpr int footerHeight = 26;

QString escaped(const QString& text) {
    return text.toHtmlEscaped().replace('\n', "<br>");
}

QString rowOf(const QStringList& cells, const QString& tag, const QString& attributes) {
    QString html = "<tr " + attributes + ">";
    for (const QString& cell : cells) {
        html += QString("<%1 align=left>%2</%1>").arg(tag, escaped(cell));
    }
    return html + "</tr>";
}

int pageOf(double y) {
    return static_cast<int>(y) / bodySize.height();
}

void beginPageAt(const QTextBlock& block) {
    QTextBlockFormat format;
    format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
    QTextCursor(block).mergeBlockFormat(format);
}

/// Moves to the next page a heading that has no room for a few lines under it, and a short table that the page's
/// end would cut.
void keepTogether(QTextDocument& document) {
    constexpr double roomUnderHeading = 90;
    QAbstractTextDocumentLayout& layout = *document.documentLayout();
    QTextBlock before;
    for (auto part = document.rootFrame()->begin(); !part.atEnd(); before = part.currentBlock(), ++part) {
        if (QTextFrame* table = part.currentFrame()) {
            const QRectF box = layout.frameBoundingRect(table);
            // A picture cannot be cut, and so moves by itself.
            if (box.height() > bodySize.height() / 4.0 || pageOf(box.top()) == pageOf(box.bottom())) {
                continue;
            }
            if (before.isValid() && before.blockFormat().headingLevel() > 0) {
                beginPageAt(before);
            } else {
                QTextFrameFormat format = table->frameFormat();
                format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
                table->setFrameFormat(format);
            }
        } else if (const QRectF box = layout.blockBoundingRect(part.currentBlock());
                   part.currentBlock().blockFormat().headingLevel() > 0 &&
                   pageOf(box.top()) != pageOf(box.bottom() + roomUnderHeading)) {
            beginPageAt(part.currentBlock());
        }
    }
}

} // namespace

PdfPages::PdfPages(const QString& title, QString footnote)
    : title_(title), footnote_(std::move(footnote)), html_("<h1>" + escaped(title) + "</h1>") {}

void PdfPages::addHeading(const QString& text) {
    html_ += "<h3>" + escaped(text) + "</h3>";
}

void PdfPages::addText(const QString& text) {
    html_ += "<p style='margin: 3px 0'>" + escaped(text) + "</p>";
}

void PdfPages::addTable(const TextRows& rows) {
    if (rows.count == 0) {
        return;
    }
    html_ += "<table width='100%' cellspacing=0 cellpadding=2 style='font-size: 10px; margin-top: 8px'><thead>" +
             rowOf(rows.headings, "th", "bgcolor='#dde6ee'") + "</thead>";
    for (std::size_t i = 0; i < rows.count; ++i) {
        html_ += rowOf(rows.row(i), "td",
                       rows.isFlagged && rows.isFlagged(i) ? "bgcolor='#f8d7d7'"
                                                           : (i % 2 == 1 ? "bgcolor='#f3f5f7'" : ""));
    }
    html_ += "</table>";
}

void PdfPages::addPicture(const QString& heading, const QImage& image) {
    // The heading is not a paragraph of its own, so that a page cannot end with it.
    html_ += "<table cellspacing=0 cellpadding=0 style='margin-top: 10px'><thead>" +
             (heading.isEmpty() ? "" : "<tr><td><h3>" + escaped(heading) + "</h3></td></tr>") + "</thead>";
    const int tallest = image.width() * (bodySize.height() - 60) / bodySize.width();
    for (int top = 0; top < image.height(); top += tallest) {
        images_ << image.copy(0, top, image.width(), std::min(tallest, image.height() - top));
        images_.last().setDevicePixelRatio(1);
        // Off the GUI thread, Qt does not work out the height from the width.
        const int width = bodySize.width() - 2;
        html_ += QString("<tr><td><img src='picture%1' width=%2 height=%3></td></tr>")
                     .arg(images_.size() - 1)
                     .arg(width)
                     .arg(images_.last().height() * width / image.width());
    }
    html_ += "</table>";
}

QByteArray PdfPages::toPdf() const {
    // The writer lists its fonts in the order of a hash table.
    QHashSeed::setDeterministicGlobalSeed();
    // The layout starts timers, which need their thread to have had an event loop.
    const QEventLoop loop;
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter writer(&bytes);
    writer.setTitle(title_);
    writer.setCreator("Polynya");
#if QT_VERSION >= QT_VERSION_CHECK(6, 8, 0)
    // In place of a random identity, and of metadata with the time in it.
    writer.setDocumentId(QUuid::createUuidV5(QUuid(), html_));
    writer.setDocumentXmpMetadata(R"(<x:xmpmeta xmlns:x="adobe:ns:meta/"/>)");
#endif
    writer.setResolution(dotsPerInch);
    writer.setPageLayout(
        {QPageSize(QPageSize::A4), QPageLayout::Portrait, {15, 14, 15, 10}, QPageLayout::Millimeter});
    QFont font = QGuiApplication::font();
    font.setPixelSize(12);
    QTextDocument document;
    document.setDefaultFont(font);
    document.setDocumentMargin(0);
    document.documentLayout()->setPaintDevice(&writer);
    for (qsizetype i = 0; i < images_.size(); ++i) {
        document.addResource(QTextDocument::ImageResource, QString("picture%1").arg(i), images_[i]);
    }
    document.setHtml(html_);
    document.setPageSize(bodySize);
    keepTogether(document);
    QPainter painter(&writer);
    font.setPixelSize(10);
    for (int page = 0; page < document.pageCount(); ++page) {
        if (page > 0) {
            writer.newPage();
        }
        QAbstractTextDocumentLayout::PaintContext context;
        context.clip = QRect(QPoint(0, page * bodySize.height()), bodySize);
        context.palette.setColor(QPalette::Text, Qt::black);
        painter.save();
        painter.translate(0, -context.clip.top());
        painter.setClipRect(context.clip);
        document.documentLayout()->draw(&painter, context);
        painter.restore();
        painter.setFont(font);
        const QRect footer(0, bodySize.height(), bodySize.width(), footerHeight);
        painter.drawText(footer, Qt::AlignBottom, footnote_);
        painter.drawText(footer, Qt::AlignBottom | Qt::AlignRight,
                         QString("%1 / %2").arg(page + 1).arg(document.pageCount()));
    }
    painter.end();
    // Blanked, so that one journey always gives the same bytes.
    QByteArray pdf = bytes.data();
    for (const char* key : {"/CreationDate (", "/ModDate ("}) {
        if (const qsizetype date = pdf.indexOf(key); date >= 0) {
            std::fill(pdf.begin() + date, pdf.begin() + pdf.indexOf(')', date) + 1, ' ');
        }
    }
    return pdf;
}

std::string pdfAlone(const std::function<PdfPages()>& make) {
    // The same bytes on any desktop, in any language and time zone.
    for (const auto& [name, value] : {std::pair("QT_QPA_PLATFORM", "offscreen"), std::pair("LC_ALL", "C.UTF-8"),
                                      std::pair("TZ", "UTC"), std::pair("QT_LOGGING_RULES", "*.warning=false")}) {
        qputenv(name, value);
    }
    int count = 1;
    std::string name = "polynya";
    char* arguments = name.data();
    const QApplication application(count, &arguments);
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));
    return make().toPdf().toStdString();
}

} // namespace polynya
