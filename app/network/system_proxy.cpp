#include "app/network/system_proxy.h"

#include <QNetworkProxyFactory>
#include <QUrl>

namespace polynya {

std::optional<std::string> systemProxyFor(const std::string& url) {
    const QNetworkProxy proxy =
        QNetworkProxyFactory::systemProxyForQuery(QNetworkProxyQuery(QUrl(QString::fromStdString(url)))).value(0);
    if (proxy.hostName().isEmpty()) {
        return std::nullopt;
    }
    QUrl address;
    address.setScheme(proxy.type() == QNetworkProxy::Socks5Proxy ? "socks5h" : "http");
    address.setHost(proxy.hostName());
    address.setPort(proxy.port() != 0 ? proxy.port() : -1);
    if (!proxy.user().isEmpty()) {
        address.setUserName(proxy.user());
        address.setPassword(proxy.password());
    }
    return address.toEncoded().toStdString();
}

} // namespace polynya
