include: [../aisc-lrfd/2016.tests.yaml]
