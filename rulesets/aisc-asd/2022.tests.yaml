include: [../aisc-lrfd/2022.tests.yaml]
