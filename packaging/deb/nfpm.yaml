# release.sh runs this from the top of the checkout, with VERSION, ARCH and STAGE set.
name: grubrelay
version: ${VERSION}
arch: ${ARCH}
platform: linux
license: MIT
section: net
priority: optional
maintainer: The grubrelay project
homepage: https://github.com/grubrelay/grubrelay
description: |
  Bitcoin relay on Ethereum
  Relays Bitcoin block headers to an Ethereum contract, and proves
  transactions through it.
depends:
  - passwd
recommends:
  - ca-certificates
umask: 0o022
contents:
  - src: ${STAGE}/grubrelay
    dst: /usr/bin/grubrelay
    expand: true
  - src: packaging/grubrelay.service
    dst: /usr/lib/systemd/system/grubrelay.service
  - src: packaging/config.toml
    dst: /usr/share/grubrelay/config.toml
  - src: packaging/alerts.yml
    dst: /usr/share/grubrelay/alerts.yml
  - src: LICENSE
    dst: /usr/share/grubrelay/LICENSE
  - src: ${STAGE}/NOTICES
    dst: /usr/share/grubrelay/NOTICES
    expand: true
  - src: docs
    dst: /usr/share/doc/grubrelay
    type: tree
scripts:
  postinstall: packaging/deb/postinst
  preremove: packaging/deb/prerm
  postremove: packaging/deb/postrm
