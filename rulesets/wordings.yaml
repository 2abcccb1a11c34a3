# For each version, the hash of its rules without their wording, and the hash of each later wording that was shipped.
# `python -m tools.release` writes this, and no line is ever changed or removed.
aisc-asd:2016:
  1.1.0:
    later: []
    rules: 91f41061fc692710cb698cf8c6203d11958220324b5317797ca3fbc7592c3f11
  1.2.0:
    later: []
    rules: fbf9b70669a83d1364ac017b79e58e49aac5fc0cdb8bc7267a015a98d25ff482
aisc-asd:2022:
  1.1.0:
    later: []
    rules: 21581de97fdc99ac45eba180892863a8022602fdb723c89f97cce696eb4491d5
  1.2.0:
    later: []
    rules: 6f4cabc8b84094cbf982441b091c36e4d931dcb07d1e5d999275e0631aa33df6
aisc-asd:classic:
  1.1.0:
    later: []
    rules: 9b691fbabbfc22470a63e97c26eaee55284da30fd541efd1481c0092625f795b
  1.2.0:
    later: []
    rules: 59d476d4041cc8c936c89e81328bde5941091abb0280ffd576655867fcd5d0b9
aisc-lrfd:2016:
  1.1.0:
    later: []
    rules: 199618fb0c16195504ccc2a4eaf0f4fb94bc902fd12c8e7c62664f1efec3bffb
  1.2.0:
    later: []
    rules: ae96c076abe0bd05ced017be20cd572febd35feaac1f67e544cca5119ef03247
aisc-lrfd:2022:
  1.1.0:
    later: []
    rules: 5bd05aaad65bedcb2da4645783e0db4b01fc1c304e68df9b71e096721665b4e6
  1.2.0:
    later: []
    rules: 8f5b5bdf1959e3bc0c8ae216c41dd4138ee5d53c43aa4034811ee8f4205b93ff
as-4100:2020:
  1.0.0:
    later: []
    rules: 312e4d33131efaf8b005c2d6e0f64f0906d62bd6b6d39e90fba416322734d657
  1.1.0:
    later: []
    rules: f87a8da9ec3a128874394e1e807e05cc0cd48f7e81ef9667fc0e309ca823e806
asme-bth-1:undated:
  1.0.0:
    later: []
    rules: 9115e78bda8d3a8a0049e13bad6f4cc6f9fd71a20266394d5d622dd362b3833c
  1.1.0:
    later: []
    rules: 737662173a0920acf21a4b458a18f1a661c4f087f725a777adb5fe860d6bc383
asme-viii-1:undated:
  1.1.0:
    later: []
    rules: cc0105a848d0ecefe779cf6f74d69c31af3d5191b2fef2e41f0bda750a8c6d33
  1.2.0:
    later: []
    rules: 9f033efc4ccd74754aa5c8c16d75ff0c7cba01ae27d99935151f7593c99ba9d8
aws-d1.1:2015:
  1.1.0:
    later: []
    rules: 4b6c3dba426e2830bea1c2b2d9b28bfac283297a8072dcdb550d3ad3fc6ab92e
  1.2.0:
    later: []
    rules: 4e7b1a3a00cd5ed15c56b4227d6022400d59e92c63987205fd7e6c86911596e5
aws-d1.1:2020:
  1.1.0:
    later: []
    rules: 0e3cacc46e5aa0a4320aeab3a70c736bf1a081beed074014d97af9fcc337c6b4
  1.2.0:
    later: []
    rules: eadb03fc19e0c27ea4837f2ebe9b5207d065bf2ef846fa90201bc482af1d42c7
aws-d1.1:classic:
  1.1.0:
    later: []
    rules: 41c25ae24b7ac6bd303cf6540cf5ac80d64b0b5cce709dddeb0427a5b66981f7
  1.2.0:
    later: []
    rules: 5ae5a73699f4fa5c7dd52338c1377c43c91da630f6dcf8c6e72bd432c44aab60
csa-s16:2014:
  1.1.0:
    later: []
    rules: aa79542376c7c96c097c08b15501f648b314c2a1e861d3890707d407a648ff72
  1.2.0:
    later: []
    rules: 5a87827bfd86d946669c8c80c79eec15532d9eb632d7f59885bb9088e1238ca6
csa-s16:2019:
  1.1.0:
    later: []
    rules: 009464d42b34f37ddd2be3cdccc21dab25bacbacc8f176ab6e629d140ba83621
  1.2.0:
    later: []
    rules: 3a075c93ce4dcf46331e2e5f277fb6964269ffaa8358933b8435c41d0f431e54
csa-w59:2013:
  1.1.0:
    later: []
    rules: 946caad6a5caa30934837d8c8b4ecfc4369f5aa190596711f4b707b273f1d57d
  1.2.0:
    later: []
    rules: 73002ff82322c4199fbc01a33e1addb46addfd826c55c705328c4f20b5359d49
en-1993-1-8-de:2005:
  1.1.0:
    later: []
    rules: 9aa7f9a0e555b85d139cfab0166aa5dc8b0a53127ecf4aa34a6481422afaea71
  1.2.0:
    later: []
    rules: 6f80e2c8d345e21815e8c8b1a4c9e1b3f5b69dfce762d1de5a07d72350cabcfc
en-1993-1-8-uk:2005:
  1.1.0:
    later: []
    rules: 6c1747b7d876230317894b8bdb3077898187251430a83c5cc89473fc1832d8d2
  1.2.0:
    later: []
    rules: 74b94d6bb798a6b17c748ef131e6d9789eb9b58ccdf18729ea5b0741bf32b571
en-1993-1-8:2005:
  1.1.0:
    later: []
    rules: 52cd98bb40d9992d2ca91240b15facac0e99ed49f928534f9467da25dd88ca74
  1.2.0:
    later: []
    rules: d45f778822a92016e5cbeef82f4f0ebfbaff73d750f8fa265bcebb5ef5bfa38b
en-1993-1-9:2005:
  1.1.0:
    later: []
    rules: 0d17316402ebdfe23e420a7e504dd30bfc29b3bba08cc0a37524628adba064b2
  1.2.0:
    later: []
    rules: 81ad315895f7705fea409b92270c3902e3371b9f06159c6be4fc43a82f749425
gb-50017:2017:
  1.0.0:
    later: []
    rules: 572d05396bbf1916a4cd70a462c0260261012636372882d53b756a90acfed974
  1.1.0:
    later: []
    rules: a23a23cb44950b4a40ade8dfc9982d92d50dce57f5f74264697ede16e8bae407
iiw-fatigue:2016:
  1.1.0:
    later: []
    rules: cff3db3f47f4b402b84f720569b03970f6f9c8585c5fff47df0340420c357ee7
  1.2.0:
    later: []
    rules: ad20bca5951764df1a44dc94dee2feecdaac798e66c89aa6a7377f2df0865844
iiw-r617:1974:
  1.1.0:
    later: []
    rules: 951eb21fbfb9cf9049dd80c086df58ef0780b0e5eba14de127573cd90af8f0d8
  1.2.0:
    later: []
    rules: ccd20fadf8a9ce4616356b322fe677321b23c64bb149896145e3eee5366d6f8e
is-800:2007:
  1.0.0:
    later: []
    rules: c01e5c3c2fb12188e20b3a33c60aecd9604b38e5be6b99c04e89e220e5d20e21
  1.1.0:
    later: []
    rules: 6b73a5a2dbe2cfcd889ec6c5f17ff1c3cdd4723fa019a6c628b9b93aa12854ef
lehnhoff-green:1985:
  1.1.0:
    later: []
    rules: f638ca647a8d287a03c60ec795d2073aec8076f70057c61a38814565c5722696
  1.2.0:
    later: []
    rules: 5ba8ed2bb1a0c0f09cf886295313967c8cd01dcbf4b6ed4b76b539b3282f5dc1
shigley-fatigue:classic:
  1.1.0:
    later: []
    rules: 5d3f14373c6c6b03a7c52778285869112b57306e99f6a117a2e659a74537b2f3
  1.2.0:
    later: []
    rules: 39ec65257f3dacccfbc4bce4f9d557b82b316b7d207a4278d03ae98a3b52d580
shigley-static:classic:
  1.1.0:
    later: []
    rules: c84b9bf28075eab8b271c74d9b7dff7d9248f36e8a08d2ca01ccbd885689ca41
  1.2.0:
    later: []
    rules: aee8b7e31220b00aeea4cf783af0e75499dc3a357d11330a776be2871fb83930
