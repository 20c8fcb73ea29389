#pragma once

#include "widgets/panels/text_grid.h"

#include <QImage>

namespace polynya {

/// A document of headings, text, tables and pictures on A4 pages. All text is taken as plain.
class PdfPages {
public:
    /// The footnote is on every page.
    PdfPages(const QString& title, QString footnote);

    void addHeading(const QString& text);
    void addText(const QString& text);
    /// Nothing if it has no rows.
    void addTable(const TextRows& rows);
    /// As wide as the page. One that is too tall for a page runs on to the next.
    void addPicture(const QString& heading, const QImage& image);
    QByteArray toPdf() const;

private:
    QString title_;
    QString footnote_;
    QString html_;
    QList<QImage> images_;
};

/// Makes and prints them in English, for a program that has no QApplication and needs no display.
std::string pdfAlone(const std::function<PdfPages()>& make);

} // namespace polynya
