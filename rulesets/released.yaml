# The hash of every version of every ruleset that was ever shipped. Reports are verified against it, so no line is
# ever changed or removed. After changing a ruleset, raise its version and run `python -m tools.release`.
aisc-asd:2016:
  1.0.0: f39ae4af494fffb75746603b8f38ffbeaec3fc79aa788646dd1385dfbde1e1bc
aisc-asd:2022:
  1.0.0: 979fdf15b343a10a4bebd6fd8ad253afee050820df64dc6d2eeb2e3d9d72f33a
aisc-asd:classic:
  1.0.0: 0b8f7f4aa9860b76f0dae2a2f67cad4612ff440cd43f8734ca858b24d6e8eccb
aisc-lrfd:2016:
  1.0.0: da1bf46d944209e56805470babe32a2382907d2467cb6229243a4aca5a2b5cf5
aisc-lrfd:2022:
  1.0.0: efd0475f6d123398011d13c490a4d666464b1e7f046f02351d01c0692e474d80
asme-viii-1:undated:
  1.0.0: 6e8ece08a8717c6bfc5b947e91e8dbf4deed3df9253630884292a9b73d7d8cd2
aws-d1.1:2015:
  1.0.0: 0007bf5e85ece5ae6b329bf861cbb9f1c1e29e8ee8b33bb3246faa686a01a2fd
aws-d1.1:2020:
  1.0.0: 1e9d9b63611a8d05cf1384da498801c6a554cce39770e974a9aa03491b07a236
aws-d1.1:classic:
  1.0.0: d0ad35a647167b96cf5f44a87cdec5942609db5747326ff54aaace14856e8473
csa-s16:2014:
  1.0.0: 62f31eaabab600d6db2ad20111d5e48b294388084ec1ebe8c1bc3de98d57e21c
csa-s16:2019:
  1.0.0: 6f71df6982667f8e41ba51b0ee3c7312e07c0e15de6d5ab9f10e62b6e3cdbb08
csa-w59:2013:
  1.0.0: 900cdbb8268a7cc2ca971cfc813238c84cd0ae8c67ca787885e890103ce00868
en-1993-1-8-de:2005:
  1.0.0: fd5ff2254f095f493a339fefbcd36d15ba3eed0f2fe04a64011ac5dbf7f50775
en-1993-1-8-uk:2005:
  1.0.0: 5d5898be91dddaae6c85a0487f9e8801c8bdf942c9c0f776368c2d9fcdc6e8db
en-1993-1-8:2005:
  1.0.0: 897acbd29bc40dc438c0eb3291cf05bd28c53fdc8a9be2563ad7de67bceba22b
en-1993-1-9:2005:
  1.0.0: f9802eb8b026cd878c0db1a0d814c9292bf639ea73dbe32a0865c8992c87e8b8
iiw-fatigue:2016:
  1.0.0: 98f40b7a4ca9fdce7cc38ca56132b99bc1943999b4ed8618e39cac7e0c9b070a
iiw-r617:1974:
  1.0.0: b09d60ebf1bb3ea6f2202e9c1185adf98d5d81853ebdc8980df33ea83a531cb2
lehnhoff-green:1985:
  1.0.0: 19301a975482722d7b54ec158c388569b9c2b66dfab95a64afd814ed37bee282
shigley-fatigue:classic:
  1.0.0: 19d031828713e92d9dc01f829d36c526982a1f4b40c689268ee4bc8e1d9ed7a9
shigley-static:classic:
  1.0.0: 9bc60f02541a663102bab4f44d0a5af474e88d8a279014d5769db2e405ad9dda
